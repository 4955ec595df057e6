package org.afterglow.ui.plot.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.afterglow.emulation.plot.PlotArea;
import org.afterglow.emulation.setup.InvalidSettingException;
import org.afterglow.emulation.setup.Settings;
import org.afterglow.hardcopy.Export;
import org.afterglow.hardcopy.Format;
import org.afterglow.support.files.UserPaths;
import org.afterglow.ui.common.UiThread;
import org.afterglow.ui.common.Widgets;
import org.afterglow.ui.common.fields.SettingsForm;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** The export wizard's one page: where to, which pages, how, and a preview. */
final class ExportPage extends WizardPage {
  /** An export that is ready to run. */
  record Request(Export export, Path file) {}

  private static final String FOLDER = "folder";
  private static final String FORMAT = "format";

  private final ExportSource source;
  private final IDialogSettings memory;
  private Optional<Controls> controls = Optional.empty();
  private Settings settings;
  private Format format;

  ExportPage(ExportSource source, IDialogSettings memory) {
    super("export");
    this.source = source;
    this.memory = memory;
    settings = source.settings();
    format = Format.byId(Objects.toString(memory.get(FORMAT), "")).orElse(Format.SVG);
    setTitle(Messages.get("export.title"));
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(16, 8).applyTo(page);
    setControl(page);
    controls = Optional.of(new Controls(page));
    controls.get().showOptions();
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    controls.filter(any -> visible).ifPresent(Controls::offerName);
  }

  void remember() {
    request().ifPresent(request -> memory.put(FOLDER, String.valueOf(request.file().getParent())));
    memory.put(FORMAT, format.id());
  }

  /** What the controls ask for; nothing, and an error message, if that is not possible. */
  Optional<Request> request() {
    try {
      Request request = controls.get().read();
      List<Path> files = request.export().files(request.file());
      setErrorMessage(null);
      setMessage(
          files.size() == 1
              ? Messages.get("export.writesOne", request.file().getFileName())
              : Messages.get(
                  "export.writesMany",
                  files.size(),
                  files.get(0).getFileName(),
                  files.get(files.size() - 1).getFileName()));
      return Optional.of(request);
    } catch (InvalidSettingException | IOException problem) {
      setErrorMessage(problem.getMessage());
      return Optional.empty();
    }
  }

  private final class Controls {
    private final Text file;
    private final Combo formats;
    private final Button allPages;
    private final Button zoomedPart;
    private final Composite options;
    private final ExportPreview preview;
    private Optional<SettingsForm> form = Optional.empty();
    private boolean wantsPart = true;

    Controls(Composite page) {
      Composite top = grid(page, 3);
      GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(top);
      Widgets.label(top, Messages.get("export.file"));
      file = new Text(top, SWT.BORDER);
      GridDataFactory.fillDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .grab(true, false)
          .hint(300, SWT.DEFAULT)
          .applyTo(file);
      File folder = new File(Objects.toString(memory.get(FOLDER), System.getProperty("user.dir")));
      file.setText(
          new File(folder, ExportNames.free(folder, source.name()) + "." + format.extension())
              .getPath());
      Widgets.button(top, Messages.get("export.browse"), this::browse);
      Widgets.label(top, Messages.get("export.format"));
      formats = new Combo(top, SWT.READ_ONLY);
      Arrays.stream(Format.values()).forEach(each -> formats.add(each.label()));
      Composite left = grid(page, 1);
      GridDataFactory.fillDefaults().hint(390, 260).applyTo(left);
      allPages =
          check(
              left,
              Messages.get("export.allPages", source.pages().size()),
              source.pages().size() > 1);
      allPages.setSelection(source.allChosen() && allPages.getEnabled());
      zoomedPart = check(left, Messages.get("export.zoomedPart"), source.zoomedPart().isPresent());
      allPages.addListener(SWT.Selection, event -> validate());
      zoomedPart.addListener(
          SWT.Selection,
          event -> {
            wantsPart = zoomedPart.getSelection();
            validate();
          });
      options = grid(left, 1);
      GridDataFactory.fillDefaults().grab(true, true).indent(0, 8).applyTo(options);
      preview = new ExportPreview(page);
      file.addListener(SWT.Modify, event -> followExtension());
      formats.addListener(
          SWT.Selection, event -> chooseFormat(Format.values()[formats.getSelectionIndex()]));
    }

    /** Selects the file's name, without folder and extension, so that typing replaces it. */
    void offerName() {
      UiThread.post(
          file,
          () -> {
            file.setFocus();
            file.setSelection(
                file.getText().lastIndexOf(File.separatorChar) + 1,
                file.getText().lastIndexOf('.'));
          });
    }

    private Composite grid(Composite parent, int columns) {
      Composite grid = new Composite(parent, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(grid);
      return grid;
    }

    private Button check(Composite parent, String label, boolean enabled) {
      Button box = new Button(parent, SWT.CHECK);
      box.setText(label);
      box.setEnabled(enabled);
      return box;
    }

    private void browse() {
      FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
      File typed = new File(file.getText());
      dialog.setFilterPath(typed.getParent());
      dialog.setFileName(typed.getName());
      dialog.openDialog().ifPresent(file::setText);
    }

    private void followExtension() {
      Optional<Format> named = Format.byFileName(file.getText().strip());
      if (named.isPresent() && named.get() != format) {
        format = named.get();
        showOptions();
      } else {
        validate();
      }
    }

    private void chooseFormat(Format chosen) {
      format = chosen;
      file.setText(
          file.getText().strip().replaceFirst("(\\.\\w{1,5})?$", "." + chosen.extension()));
      showOptions();
    }

    void showOptions() {
      formats.select(format.ordinal());
      form.ifPresent(old -> old.control().dispose());
      form =
          Optional.of(
              new SettingsForm(
                  options, format.settings(), SettingsForm.Shape.COMPACT, this::validate));
      form.get().show(settings);
      options.requestLayout();
      form.get().control().requestLayout();
      validate();
    }

    private Optional<PlotArea> part() {
      return source.zoomedPart().filter(any -> zoomedPart.getSelection());
    }

    private void validate() {
      // The zoom belongs to the page in view.
      zoomedPart.setEnabled(
          source.zoomedPart().isPresent() && format != Format.TEK && !allPages.getSelection());
      zoomedPart.setSelection(zoomedPart.getEnabled() && wantsPart);
      setPageComplete(request().isPresent());
      preview.show(source.shown(), part().orElse(source.shown().extent()), format, settings);
    }

    Request read() throws InvalidSettingException, IOException {
      settings = form.get().read(settings);
      Path path = UserPaths.of(file.getText());
      if (file.getText().isBlank() || Files.isDirectory(path)) {
        throw new IOException(Messages.get("export.noName"));
      }
      if (!Files.isDirectory(path.getParent()) || !Files.isWritable(path.getParent())) {
        throw new IOException(
            Messages.get(
                Files.isDirectory(path.getParent()) ? "export.readOnly" : "export.noFolder",
                path.getParent()));
      }
      Export export =
          new Export(
              allPages.getSelection() ? source.pages() : List.of(source.shown()), format, settings);
      return new Request(
          part().map(export::cropped).orElse(export), ExportNames.completed(path, format));
    }
  }
}
