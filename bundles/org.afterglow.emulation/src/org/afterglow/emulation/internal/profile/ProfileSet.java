package org.afterglow.emulation.internal.profile;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.support.text.MessageCatalog;

/** All profiles, by name, and which is the default. Never empty. */
public record ProfileSet(List<Profile> profiles, String defaultId) {
  static final MessageCatalog TEXTS = new MessageCatalog(ProfileSet.class);

  /** Fixed, so that the first profile is the same one before and after it is first saved. */
  private static final String FIRST_ID = "default";

  public ProfileSet {
    profiles =
        profiles.isEmpty()
            ? List.of(
                new Profile(FIRST_ID, TEXTS.get("profile.first"), Models.everyday().id(), Map.of()))
            : profiles.stream()
                .sorted(Comparator.comparing(Profile::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    if (!profiles.stream().map(Profile::id).toList().contains(defaultId)) {
      defaultId = profiles.get(0).id();
    }
  }

  public Profile defaultProfile() {
    return profileOrDefault(defaultId);
  }

  public Profile profileOrDefault(String id) {
    return profiles.stream()
        .filter(profile -> profile.id().equals(id))
        .findFirst()
        .orElseGet(this::defaultProfile);
  }

  /** Adds the profile, or replaces the one with its id. */
  public ProfileSet with(Profile profile) {
    return new ProfileSet(Stream.concat(others(profile), Stream.of(profile)).toList(), defaultId);
  }

  public ProfileSet without(Profile profile) {
    return new ProfileSet(others(profile).toList(), defaultId);
  }

  public ProfileSet withDefault(Profile profile) {
    return new ProfileSet(profiles, profile.id());
  }

  public boolean hasName(String name) {
    return profiles.stream().anyMatch(profile -> profile.name().equalsIgnoreCase(name));
  }

  /** The name, with a number after it if it is taken. */
  public String freeName(String wanted) {
    String name = wanted;
    for (int number = 2; hasName(name); number++) {
      name = wanted + " " + number;
    }
    return name;
  }

  private Stream<Profile> others(Profile profile) {
    return profiles.stream().filter(other -> !other.id().equals(profile.id()));
  }
}
