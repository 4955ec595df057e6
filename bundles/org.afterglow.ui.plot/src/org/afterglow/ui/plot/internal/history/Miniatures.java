package org.afterglow.ui.plot.internal.history;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.afterglow.emulation.internal.archive.KeptPage;
import org.afterglow.hardcopy.internal.render.Inks;
import org.afterglow.ui.common.Chore;
import org.afterglow.ui.common.UiThread;
import org.afterglow.ui.common.plot.LivePicture;
import org.afterglow.ui.common.plot.Rendering;
import org.afterglow.ui.common.plot.Scene;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** Small pictures of pages. One job draws those in view, so fast scrolling queues up nothing. */
final class Miniatures {
  private static final int KEPT_IMAGES = 400;

  /** A picture is out of date when its page has grown. */
  private record Order(Scene scene, int length) {}

  private record Picture(Order order, Image image) {}

  private final Control owner;
  private final Point size;
  private final Map<KeptPage, Picture> pictures = new LinkedHashMap<>(KEPT_IMAGES, 1, true);
  private final Set<Order> underWay = ConcurrentHashMap.newKeySet();
  private final Chore painter = new Chore("Afterglow miniatures", 0, this::render);
  private volatile List<Order> wanted = List.of();

  Miniatures(Control owner, Point size) {
    this.owner = owner;
    this.size = size;
    owner.addListener(
        SWT.Dispose,
        event -> {
          wanted = List.of();
          painter.stop();
          pictures.values().forEach(picture -> picture.image().dispose());
        });
  }

  Optional<Image> of(KeptPage page) {
    return Optional.ofNullable(pictures.get(page)).map(Picture::image);
  }

  /** Replaces what was wanted before. */
  void want(List<KeptPage> pages, Inks inks) {
    List<Order> missing = new ArrayList<>();
    int zoom = Scene.zoomOf(owner);
    for (KeptPage page : pages) {
      Order order = new Order(Scene.fitted(page, page.extent(), size, inks, zoom), page.length());
      if (!pictures.containsKey(page) || !pictures.get(page).order().equals(order)) {
        missing.add(order);
      }
    }
    wanted = missing;
    if (!missing.isEmpty()) {
      painter.request();
    }
  }

  private void render() {
    for (Optional<Order> next = next(); next.isPresent(); next = next()) {
      Order order = next.get();
      underWay.add(order);
      ImageData pixels = new Rendering(order.scene()).finish();
      UiThread.post(owner, () -> adopt(order, pixels));
    }
  }

  private Optional<Order> next() {
    return wanted.stream().filter(order -> !underWay.contains(order)).findFirst();
  }

  private void adopt(Order order, ImageData pixels) {
    Image image = LivePicture.imageOf(owner, order.scene(), pixels);
    Optional.ofNullable(pictures.put((KeptPage) order.scene().page(), new Picture(order, image)))
        .ifPresent(old -> old.image().dispose());
    if (pictures.size() > KEPT_IMAGES) {
      pictures.remove(pictures.keySet().iterator().next()).image().dispose();
    }
    wanted = wanted.stream().filter(other -> !other.equals(order)).toList();
    underWay.remove(order);
    owner.redraw();
  }
}
