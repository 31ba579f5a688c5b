package org.meancontour.fronts.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.meancontour.MeanContour;
import org.meancontour.Options;
import org.meancontour.Progress;
import org.meancontour.files.batch.Commands;
import org.meancontour.files.batch.FileOptions;
import org.meancontour.files.format.FileNames;
import org.meancontour.files.format.Format;
import org.meancontour.files.format.catalog.Formats;
import org.meancontour.jobs.options.Job;
import org.meancontour.jobs.options.Option;
import org.meancontour.jobs.options.WrongCall;
import org.meancontour.model.work.Lists;
import org.meancontour.model.work.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The command line: {@code average}, {@code interpolate} and {@code export}, on files and folders. */
public final class Main {
    private static final int DONE = 0;
    private static final int UNUSABLE_INPUT = 1;
    private static final int WRONG_CALL = 2;

    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        ConsoleProgress progress = new ConsoleProgress();
        int status;
        try {
            status = run(arguments, System.out, System.err, progress);
        } finally {
            progress.finish();
        }
        System.exit(status);
    }

    /** Returns the exit status. */
    public static int run(String[] arguments, PrintStream out, PrintStream err, Progress progress) {
        CommandLine parser = parser();
        try {
            checkLocale(arguments);
            ParseResult parsed = parser.parseArgs(arguments);
            ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
            if (parsed.isVersionHelpRequested() || command.isVersionHelpRequested()) {
                parser.printVersionHelp(out);
                return DONE;
            }
            if (parsed.isUsageHelpRequested() || command.isUsageHelpRequested()) {
                command.commandSpec().commandLine().usage(out);
                return DONE;
            }
            if (!parsed.hasSubcommand()) {
                parser.usage(err);
                return WRONG_CALL;
            }
            return execute(command, err, progress);
        } catch (CommandLine.ParameterException e) {
            err.println(e.getMessage());
            CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
            err.println("For all options, run: "
                    + e.getCommandLine().getCommandSpec().qualifiedName()
                    + " --help");
            return WRONG_CALL;
        } catch (CancellationException e) {
            err.println(e.getMessage());
            return UNUSABLE_INPUT;
        } catch (IllegalArgumentException e) {
            if (!(e.getCause() instanceof Refusal)) {
                throw e;
            }
            err.println(e.getMessage());
            return e.getCause() instanceof WrongCall ? WRONG_CALL : UNUSABLE_INPUT;
        }
    }

    /** A letter that the locale lacks is lost before the program starts. */
    private static void checkLocale(String[] arguments) {
        try {
            Lists.filter(Arrays.asList(arguments), word -> word.contains("\uFFFD"))
                    .forEach(FileNames::path);
        } catch (Refusal e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private static int execute(ParseResult command, PrintStream err, Progress progress) {
        Job job = Job.valueOf(command.commandSpec().name().toUpperCase(Locale.ROOT));
        Options options = Options.defaults();
        for (Option option : FileOptions.of(job, Option.Scope.FILES)) {
            if (command.hasMatchedOption(Commands.flag(option))) {
                Object value = command.matchedOption(Commands.flag(option)).getValue();
                options = options.with(option.name, String.valueOf(value));
            }
        }
        List<Path> inputs = Arrays.asList(command.matchedPositionalValue(0, new Path[0]));
        MeanContour.FileResult run = job == Job.AVERAGE
                ? MeanContour.averageFiles(inputs, options, progress)
                : job == Job.EXPORT
                        ? MeanContour.exportFiles(inputs, options, progress)
                        : MeanContour.interpolateFiles(inputs, options, progress);
        run.messages().forEach(err::println);
        run.failures().forEach(failure -> err.println("Failed: " + failure));
        return run.failures().isEmpty() ? DONE : UNUSABLE_INPUT;
    }

    private static CommandLine parser() {
        CommandSpec root = CommandSpec.create()
                .name("java -jar mean-contour-cli.jar")
                .mixinStandardHelpOptions(true)
                .version("Mean Contour " + Main.class.getPackage().getImplementationVersion());
        root.usageMessage()
                .description("Averages experts' outlines, or fills the slices between key outlines.")
                .footer("Exit status: 0 done, 1 an input could not be used, 2 a wrong call.");
        root.addSubcommand(
                "average",
                command(
                        Job.AVERAGE,
                        "Finds the consensus of several experts' outlines.",
                        "A ROI set, mask or label image per expert; or a folder of them per expert,"
                                + " whose files pair up by name; or one set that holds all outlines."));
        root.addSubcommand(
                "interpolate",
                command(
                        Job.INTERPOLATE,
                        "Fills the slices between key outlines, and measures the objects.",
                        "A ROI set, mask or label stack with key slices, or a folder of them."));
        root.addSubcommand(
                "export",
                command(
                        Job.EXPORT,
                        "Writes outlines as they stand in another format, without averaging or filling.",
                        "A ROI set, mask or label image, or a folder of them. Of a set with a consensus, only that is written."));
        return new CommandLine(root).setExpandAtFiles(false).setUsageHelpWidth(100);
    }

    private static OptionSpec specification(Option option) {
        boolean choice = option.kind == Option.Kind.CHOICE;
        return OptionSpec.builder(Commands.flag(option))
                .type(option.kind == Option.Kind.FLAG ? boolean.class : String.class)
                .paramLabel(choice ? String.join("|", option.choices) : option.kind.name())
                .description(option.help + (choice ? " Default: " + option.defaultValue + "." : ""))
                .build();
    }

    private static CommandSpec command(Job job, String purpose, String inputs) {
        CommandSpec command = CommandSpec.create().mixinStandardHelpOptions(true);
        command.usageMessage().description(purpose).sortOptions(false).abbreviateSynopsis(true);
        command.addPositional(PositionalParamSpec.builder()
                .paramLabel("INPUT")
                .index("0..*")
                .arity("1..*")
                .required(true)
                .type(Path[].class)
                .description(inputs + " File type: " + Formats.describe(Format.Reader.class) + ".")
                .build());
        FileOptions.of(job, Option.Scope.FILES).forEach(option -> command.addOption(specification(option)));
        return command;
    }
}
