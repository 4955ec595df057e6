package org.afterglow.support.binding;

/**
 * Lets the static methods of an API reach their implementation, which depends on that API, without
 * a cycle between the two. A ServiceLoader would search every jar, and slow a command's start.
 */
public final class Providers {
  private Providers() {}

  /** An instance of a class of the {@code internal} package below the contract's own. */
  public static <T> T load(Class<T> contract, String simpleName) {
    String name = contract.getPackageName() + ".internal." + simpleName;
    try {
      return Class.forName(name, true, contract.getClassLoader())
          .asSubclass(contract)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException missing) {
      throw new IllegalStateException(name, missing);
    }
  }
}
