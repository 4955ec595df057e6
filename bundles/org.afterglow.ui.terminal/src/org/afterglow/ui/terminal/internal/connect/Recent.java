package org.afterglow.ui.terminal.internal.connect;

import java.util.List;
import java.util.Optional;
import org.afterglow.emulation.Models;
import org.afterglow.emulation.TerminalModel;
import org.afterglow.emulation.setup.Profile;
import org.afterglow.support.address.Address;
import org.afterglow.support.address.Scheme;
import org.afterglow.ui.common.Services;

/** A connection with its terminal, as it is remembered. */
public record Recent(Profile profile, TerminalModel model, Address address) {
  private static final int MAX_LABEL = 90;

  static Recent of(Profile profile) {
    return new Recent(profile, profile.model(), Launch.addressIn(profile.settings()));
  }

  /** Reads the stored form. A profile or a model that is gone gives way to the default one. */
  public static Optional<Recent> read(String profileId, String modelId, String url) {
    Profile profile = Services.profiles().profileOrDefault(profileId);
    return Address.read(url)
        .map(address -> new Recent(profile, Models.find(modelId).orElse(profile.model()), address));
  }

  public Launch launch() {
    return Launch.of(profile, profile.settings(model), List.of(), "").to(address);
  }

  String label() {
    String url = address.toString().replaceFirst("^local:$", Scheme.LOCAL.label());
    return Messages.get(
        "recent.label",
        url.length() > MAX_LABEL ? url.substring(0, MAX_LABEL) + "…" : url,
        model.id());
  }
}
