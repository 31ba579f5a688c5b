package org.meancontour.fronts.plugin.live;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.TextField;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import javax.swing.Timer;
import javax.swing.table.DefaultTableModel;
import org.meancontour.Input;
import org.meancontour.Internals;
import org.meancontour.files.format.imagej.Rois;
import org.meancontour.fronts.plugin.dialog.ExportDialog;
import org.meancontour.fronts.plugin.host.Controls;
import org.meancontour.fronts.plugin.host.Host;
import org.meancontour.fronts.plugin.host.ManagerStore;
import org.meancontour.fronts.plugin.host.Navigation;
import org.meancontour.fronts.plugin.host.RoiStore;
import org.meancontour.fronts.plugin.host.WindowPlacement;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Settings;
import org.meancontour.jobs.report.Report;
import org.meancontour.jobs.report.ReportCache;
import org.meancontour.jobs.run.AveragedObject;
import org.meancontour.jobs.run.AveragingResult;
import org.meancontour.jobs.run.Dispute;
import org.meancontour.jobs.run.RunCache;
import org.meancontour.model.drawing.Drawing;
import org.meancontour.model.drawing.ObjectClass;
import org.meancontour.model.drawing.ResultOutline;
import org.meancontour.model.geometry.Boundary;
import org.meancontour.model.geometry.Region;
import org.meancontour.model.geometry.Vec;
import org.meancontour.model.note.Doubt;
import org.meancontour.model.note.Sentences;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;
import org.meancontour.model.work.Words;

/** The window Review Consensus: what needs a decision on one image, with a key for each decision. */
@SuppressWarnings("serial")
public final class ReviewQueue extends JFrame {
    public static final String TITLE = "Review Consensus";
    private static final String HINT = "1 to 9: take that expert's outline. 0: the white proposal. H: hide lines.";
    private static final int POLL_MILLISECONDS = 200;
    private static final int DIGITS = 10;
    private static final int CLASS_LETTERS = 20;

    private final ImagePlus image;
    private final AveragingResult result;
    private final Optional<ReviewBatch> batch;

    /** It has no image, so that a change does not switch Show All on. */
    private final RoiStore manager = new ManagerStore(null);

    private final ConsensusEdits edits;
    private final History history;
    private final Saving saving;
    private final Draft draft;
    private final DisputeView view;
    private final ImageInput input;
    private final Timer timer = new Timer(POLL_MILLISECONDS, event -> Host.attempt(false, this::poll));
    private final JLabel count = new JLabel(" ");
    private final DefaultTableModel rows =
            new DefaultTableModel(new String[] {"Entry", "Why", "Experts", "Decision"}, 0);
    private final JTable table = new JTable(rows);
    private Optional<Dispute> current = Optional.empty();
    private ManagerState seen;

    /** How often Edit was pressed on this entry, as it goes from one of its outlines to the next. */
    private int picks;

    private ReviewQueue(ImagePlus image, AveragingResult result, Optional<ReviewBatch> batch, Saving saving) {
        super(TITLE);
        this.image = image;
        this.result = result;
        this.batch = batch;
        this.saving = saving;
        edits = new ConsensusEdits(manager, result);
        history = new History();
        seen = history.record();
        draft = new Draft(() -> image);
        view = new DisputeView(image, result.experts);
        input = new ImageInput(image, this, draft, point -> act(() -> pick(point)), keys());
    }

    /** Reviews the outlines in the ROI Manager, after offering any work that was not saved. It computes, so it is not for the event thread. */
    public static void start(ImagePlus image, Settings settings) {
        Host.runOnEventThread(() -> Host.frames(TITLE).forEach(Frame::dispose));
        RoiStore manager = new ManagerStore(null);
        Saving saving = new Saving(image, ManagerState.EMPTY);
        try {
            saving.offerRecovery(manager);
            Input input = Internals.input(manager.name(), Rois.annotations(manager.all()))
                    .on(image);
            Report report =
                    Internals.report(Internals.run(input, settings, Host.progress(), RunCache.NONE, ReportCache.NONE));
            Host.runOnEventThread(() -> open(image, (AveragingResult) report.result, Optional.empty(), saving));
        } catch (RuntimeException e) {
            saving.close();
            throw e;
        }
    }

    static void open(ImagePlus image, AveragingResult result, Optional<ReviewBatch> batch, Saving saving) {
        ManagerStore.showNone();
        ReviewQueue window = new ReviewQueue(image, result, batch, saving);
        window.layOut();
        WindowManager.addWindow(window);
        window.setVisible(true);
        window.timer.start();
        Sentences.of(Lists.filter(
                        result.notes, note -> note.kind == Doubt.REOPENED || note.kind == Doubt.DIFFERENT_SLICES))
                .forEach(Host::log);
        window.store();
        window.goTo(window.edits.open().stream().findFirst());
    }

    private Map<KeyStroke, Runnable> keys() {
        Map<KeyStroke, Runnable> keys = ImageInput.keysOfHistory(
                () -> act(this::undo), () -> act(this::redo), newName -> act(() -> save(newName)));
        bind(keys, this::accept, KeyEvent.VK_A, KeyEvent.VK_ENTER);
        bind(keys, this::reject, KeyEvent.VK_R, KeyEvent.VK_DELETE, KeyEvent.VK_BACK_SPACE);
        bind(keys, this::edit, KeyEvent.VK_E);
        bind(keys, this::classify, KeyEvent.VK_C);
        bind(keys, this::add, KeyEvent.VK_T);
        bind(keys, () -> step(1), KeyEvent.VK_N, KeyEvent.VK_RIGHT);
        bind(keys, () -> step(-1), KeyEvent.VK_B, KeyEvent.VK_LEFT);
        bind(keys, view::toggleAll, KeyEvent.VK_H);
        for (int digit : Lists.indices(DIGITS)) {
            bind(keys, () -> take(digit), KeyEvent.VK_0 + digit, KeyEvent.VK_NUMPAD0 + digit);
            keys.put(
                    KeyStroke.getKeyStroke(KeyEvent.VK_0 + digit, InputEvent.SHIFT_DOWN_MASK),
                    () -> act(() -> classify(digit)));
        }
        return keys;
    }

    private void bind(Map<KeyStroke, Runnable> keys, Runnable action, int... codes) {
        for (int code : codes) {
            keys.put(KeyStroke.getKeyStroke(code, 0), () -> act(action));
        }
    }

    private JButton button(String label, Runnable action) {
        return Controls.button(label, () -> act(action));
    }

    private void layOut() {
        for (Dispute each : edits.queue) {
            rows.addRow(new Object[] {name(each), why(each), each.drawn.size(), ""});
        }
        table.setDefaultEditor(Object.class, null);
        table.setFocusable(false);
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.setPreferredScrollableViewportSize(new Dimension(460, 180));
        table.getColumnModel().getColumn(2).setMaxWidth(60);
        Controls.onRelease(table, () -> act(this::choose));
        JPanel top = Controls.column(4, count);
        batch.ifPresent(each -> top.add(each.chooser(index -> act(() -> leaveFor(index))), 0));
        JPanel bottom = new JPanel(new BorderLayout(0, 6));
        bottom.add(view.legend, BorderLayout.NORTH);
        bottom.add(Controls.column(
                6,
                new JLabel(HINT),
                Controls.row(
                        button("Accept (A)", this::accept),
                        button("Reject (R)", this::reject),
                        button("Edit (E)", this::edit),
                        button("Class (C)", this::classify)),
                Controls.row(
                        button("Back (B)", () -> step(-1)),
                        button("Next (N)", () -> step(1)),
                        button("Add drawn (T)", this::add),
                        button("Accept rest", this::acceptRest)),
                Controls.row(
                        button("Undo", this::undo),
                        button("Redo", this::redo),
                        button("Save", () -> save(false)),
                        button("Export", this::export))));
        JPanel content = new JPanel(new BorderLayout(0, 8));
        content.setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 8));
        content.add(top, BorderLayout.NORTH);
        content.add(new JScrollPane(table));
        content.add(bottom, BorderLayout.SOUTH);
        setContentPane(content);
        addKeyListener(IJ.getInstance());
        Controls.onClosing(this, this::close);
        view.show(current, Collections.emptyList(), Collections.emptyList());
        pack();
        WindowPlacement.clearOf(image, this);
        WindowPlacement.clearManager(image);
    }

    private static String name(Dispute dispute) {
        Drawing largest = dispute.largest();
        Vec centre = largest.region.centroid();
        String place = "at " + Math.round(centre.x) + ", " + Math.round(centre.y) + largest.plane.suffix();
        return dispute.objects.isEmpty() ? place : Lists.brief(Lists.distinct(dispute.objects, AveragedObject::name));
    }

    private String why(Dispute dispute) {
        Dispute.Reason reason = edits.reason(dispute);
        return reason == Dispute.Reason.POOR_AGREEMENT
                ? "Dice " + Words.rounded(dispute.dice())
                : Words.of(reason).replace('_', ' ');
    }

    /** Runs an action on the ROI Manager as it is now. Nothing is done while the next image loads. */
    private void act(Runnable action) {
        if (!batch.filter(ReviewBatch::isLoading).isPresent()) {
            follow();
            action.run();
        }
    }

    private void poll() {
        if (image.getWindow() == null) {
            dispose();
        } else if (!batch.filter(ReviewBatch::isLoading).isPresent()) {
            follow();
        }
    }

    /** Takes up what has changed in the ROI Manager, whoever changed it. */
    private void follow() {
        ManagerState state = history.record();
        if (!state.isLike(seen)) {
            seen = state;
            edits.refresh();
            store();
            showState();
        }
    }

    /** A batch is saved after each change, and other work is kept for recovery. */
    private void store() {
        if (batch.isPresent()) {
            saving.keepIn(batch.get().file(), seen);
        } else {
            saving.keep(seen);
        }
    }

    private void showState() {
        for (int row = 0; row < edits.queue.size(); row++) {
            rows.setValueAt(edits.decision(edits.queue.get(row)).word(), row, 3);
        }
        int left = edits.open().size();
        String done = batch.filter(ReviewBatch::hasNext).isPresent()
                ? "Next goes to the next image."
                : "Export writes the result.";
        String unsaved = batch.isPresent() || saving.isSaved(seen) ? "" : "   \u25CF not saved";
        count.setText(left + " of " + edits.queue.size() + " left to decide. " + (left == 0 ? done : "") + unsaved);
        view.show(current, edits.outlines(), current.map(edits::outlines).orElse(Collections.emptyList()));
    }

    private void goTo(Optional<Dispute> dispute) {
        current = dispute;
        picks = 0;
        draft.end();
        int row = dispute.map(edits.queue::indexOf).orElse(-1);
        table.clearSelection();
        if (row >= 0) {
            table.setRowSelectionInterval(row, row);
            table.scrollRectToVisible(table.getCellRect(row, 0, true));
        }
        WindowManager.setCurrentWindow(image.getWindow());
        ManagerStore.select(dispute.map(edits::rois).orElse(Collections.emptyList()));
        if (dispute.isPresent()) {
            List<ResultOutline> outlines = edits.outlines(dispute.get());
            Navigation.review(image, Optional.of(Lists.best(outlines, each -> each.region.area())));
            // A tint would hide the pixels that are to be judged.
            image.getRoi().setFillColor(null);
            image.getRoi().setStrokeColor(Color.WHITE);
            Navigation.zoom(image, Region.bounds(Lists.map(dispute.get().outlines(), each -> each.region)));
            draft.begin("");
        }
        showState();
    }

    private Dispute entry() {
        return current.orElseThrow(() -> new Refusal("Choose an entry in the list first, or click an object."));
    }

    /** Makes a decision, and goes on to the next entry that is open. */
    private void decide(Consumer<Dispute> decision) {
        Dispute decided = entry();
        decision.accept(decided);
        List<Dispute> open = edits.open();
        int row = edits.queue.indexOf(decided);
        Optional<Dispute> later =
                open.stream().filter(each -> edits.queue.indexOf(each) > row).findFirst();
        goTo(later.isPresent() ? later : open.stream().findFirst());
        follow();
    }

    private Region drawn() {
        return Rois.annotation(draft.selection().get(), false).region;
    }

    /** Keeps an edit of the entry's outline, and asks about any other drawing. Says whether to go on. */
    private boolean keep() {
        if (!draft.selection().isPresent()) {
            draft.takeBack();
        }
        if (!draft.isUnkept() || drawn().isEmpty()) {
            return true;
        }
        if (current.isPresent() && (draft.isOffered() || edits.liesOn(current.get(), drawn()))) {
            edits.edit(current.get(), drawn(), draft.keyPlane());
            draft.end();
            follow();
            return true;
        }
        int answer =
                Host.ask("The selection is not in the consensus. Add it as an object?", "Add", "Discard", "Cancel");
        if (answer == 0) {
            add();
        } else if (answer == 1) {
            draft.end();
        }
        return answer < 2;
    }

    private void accept() {
        if (keep()) {
            decide(edits::accept);
        }
    }

    private void reject() {
        if (keep()) {
            decide(edits::reject);
        }
    }

    private void take(int digit) {
        List<String> authors = view.authors();
        if (digit <= authors.size() && keep()) {
            decide(digit == 0 ? edits::takeProposal : each -> edits.take(each, authors.get(digit - 1)));
        }
    }

    /** Selects an outline of the entry on this plane, with few enough handles to drag. */
    private void edit() {
        if (keep()) {
            List<ResultOutline> all = Lists.sorted(edits.outlines(entry()), each -> -each.region.area());
            List<ResultOutline> here = Lists.filter(all, each -> Navigation.shows(image, each.plane));
            Navigation.correct(image, here.isEmpty() ? all.get(0) : here.get(picks++ % here.size()));
            draft.begin("");
        }
    }

    private void classify(int digit) {
        List<ObjectClass> classes = edits.classes();
        if (digit >= 1 && digit <= classes.size() && keep()) {
            decide(each -> edits.classify(each, classes.get(digit - 1).name));
        }
    }

    private void classify() {
        Dispute dispute = entry();
        Optional<String> name = keep() ? askClass() : Optional.empty();
        if (name.isPresent()) {
            decide(each -> edits.classify(dispute, name.get()));
        }
    }

    private Optional<String> askClass() {
        List<ObjectClass> known = edits.classes();
        GenericDialog dialog = new GenericDialog("Class", this);
        dialog.addStringField("Class", "", CLASS_LETTERS);
        List<String> keys = Lists.map(Lists.indices(known.size()), i -> (i + 1) + ": " + known.get(i).name);
        dialog.addMessage(
                known.isEmpty()
                        ? "Type a name."
                        : "Type a name. Shift and a digit need no dialog:\n" + Lists.brief(keys, DIGITS - 1));
        dialog.showDialog();
        return Optional.of(
                        ((TextField) dialog.getStringFields().get(0)).getText().trim())
                .filter(name -> dialog.wasOKed() && !name.isEmpty());
    }

    private void add() {
        if (!draft.isUnkept() || drawn().isEmpty()) {
            throw new Refusal("Draw the object that all have missed first, with any selection tool.");
        }
        List<ObjectClass> classes = edits.classes();
        Optional<String> name =
                classes.size() > 1 ? askClass() : Optional.of(classes.isEmpty() ? "" : classes.get(0).name);
        if (name.isPresent()) {
            edits.add(drawn(), draft.keyPlane(), name.get());
            draft.end();
            follow();
        }
    }

    private void acceptRest() {
        if (!keep()) {
            return;
        }
        int leftOut = Lists.filter(edits.open(), edits::isLeftOut).size();
        int answer = leftOut == 0
                ? 0
                : Host.ask(
                        "In " + leftOut + " of the open entries the consensus has no object, as too few experts agree.",
                        "Leave them out",
                        "Add them",
                        "Cancel");
        if (answer < 2) {
            edits.acceptRest(answer == 1);
            goTo(Optional.empty());
            follow();
        }
    }

    private void step(int direction) {
        if (!keep()) {
            return;
        }
        int row = current.map(edits.queue::indexOf).orElse(-1);
        if (direction > 0 && edits.open().isEmpty() && (row < 0 || row == edits.queue.size() - 1)) {
            batch.filter(ReviewBatch::hasNext).ifPresent(each -> leaveFor(each.index() + 1));
        } else if (!edits.queue.isEmpty()) {
            goTo(Optional.of(edits.queue.get(
                    Math.floorMod(row < 0 ? Math.min(0, direction) : row + direction, edits.queue.size()))));
        }
    }

    private void choose() {
        int row = table.getSelectedRow();
        if (row >= 0 && keep()) {
            goTo(Optional.of(edits.queue.get(row)));
        }
    }

    /** Goes to the smallest object round a point, whether it is in the queue or not. */
    private void pick(Vec point) {
        Predicate<Drawing> holds = each -> Navigation.shows(image, each.plane)
                && each.region.bounds().contains(point.x, point.y)
                && new Boundary(each.region).signedDistance(point) <= 0;
        List<Dispute> round = Lists.filter(
                result.disputes.all, each -> each.outlines().stream().anyMatch(holds));
        if (!round.isEmpty() && keep()) {
            goTo(Optional.of(Lists.best(round, each -> -each.largest().region.area())));
        }
    }

    /** An edit is kept first, so that Redo brings it back. */
    private void undo() {
        if (!draft.takeBack() && keep()) {
            travel(history::undo);
        }
    }

    private void redo() {
        if (history.canRedo() && keep()) {
            travel(history::redo);
        }
    }

    private void travel(Consumer<RoiStore> step) {
        ManagerStore.select(Collections.emptyList());
        step.accept(manager);
        List<Dispute> changed = edits.refresh();
        goTo(changed.isEmpty() ? current : Optional.of(Collections.min(changed, Comparator.comparing(edits::reason))));
        follow();
    }

    private void save(boolean newName) {
        if (keep() && (newName || !batch.isPresent())) {
            saving.save(seen, newName);
            showState();
        }
    }

    private void export() {
        if (keep()) {
            saving.finish();
            ExportDialog.open(batch.map(ReviewBatch::export).orElse(Settings.defaults(Job.EXPORT)));
        }
    }

    private void leaveFor(int index) {
        if (keep()) {
            saving.finish();
            batch.get().goTo(index);
        }
    }

    private void close() {
        if (keep() && (batch.isPresent() || saving.mayClose(seen))) {
            dispose();
        }
    }

    @Override
    public void dispose() {
        if (timer.isRunning()) {
            timer.stop();
            input.close();
            view.close();
            image.deleteRoi();
            ManagerStore.select(Collections.emptyList());
            saving.close();
        }
        WindowManager.removeWindow(this);
        super.dispose();
    }
}
