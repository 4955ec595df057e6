package org.afterglow.ui.terminal.internal.connect;

import java.io.File;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.part.ShowInContext;

/** The folder that Show In means: the selected one, or that of the selected or edited file. */
public final class ShownFolder {
  private ShownFolder() {}

  public static Optional<String> of(ShowInContext context) {
    Stream<?> selected =
        context.getSelection() instanceof IStructuredSelection selection
            ? selection.stream()
            : Stream.empty();
    return Stream.concat(selected, Stream.ofNullable(context.getInput()))
        .flatMap(element -> fileOf(Objects.requireNonNull(element)).stream())
        .map(file -> file.isDirectory() ? file.getPath() : file.getAbsoluteFile().getParent())
        .findFirst();
  }

  private static Optional<File> fileOf(Object element) {
    return (Platform.getBundle("org.eclipse.core.resources") == null
            ? Optional.<File>empty()
            : Resources.fileOf(element))
        .or(
            () ->
                Optional.ofNullable(Adapters.adapt(element, IPathEditorInput.class))
                    .map(input -> input.getPath().toFile()))
        .or(() -> Optional.ofNullable(Adapters.adapt(element, File.class)));
  }

  /** Apart, because the stand-alone application has no resources and must not load this class. */
  private static final class Resources {
    private Resources() {}

    static Optional<File> fileOf(Object element) {
      return Optional.ofNullable(Adapters.adapt(element, IResource.class))
          .map(IResource::getLocation)
          .map(IPath::toFile);
    }
  }
}
