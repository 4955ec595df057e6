package org.afterglow.connectors.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * The PTY and SSH libraries log through SLF4J, which warns if the IDE has started no logger for it.
 * None is needed, since the view explains each failure. One that the IDE has is still used.
 */
@NonNullByDefault({})
public final class Activator implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
  }

  @Override
  public void stop(BundleContext context) {}
}
