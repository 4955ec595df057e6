package org.afterglow.emulation.internal.setupmode;

import java.util.List;
import java.util.function.Function;
import org.afterglow.emulation.Key;
import org.afterglow.emulation.setup.Setting;

/**
 * What a model's SETUP key opens.
 *
 * @param keys those that only set-up needs, SETUP among them
 * @param hint the legends that the real keyboard has for set-up, as a line for a PC's user
 * @param common the common settings that the screens show, which are saved with the model's own
 */
public record SetupMode(
    List<Key> keys, String hint, List<Setting<?>> common, Function<Desk, SetupScreens> screens) {}
