using Microsoft.Extensions.Hosting;
using SafeTest.Report;
using SafeTest.Report.Format;
using SafeTest.Report.Merging;
using SafeTest.Report.Storage;

namespace SafeTest.Tool;

/// <summary>Runs <c>safetest report</c>. It serves one report as it is, or merges several and then writes or serves the result.</summary>
internal static class ReportCommand
{
    public static async Task RunAsync(ReportArguments arguments)
    {
        var sources = FindSources(arguments);
        List<StoredRun> runs = [.. sources.SelectMany(source => source.ReadRuns())];
        foreach (var missing in MissingShards.Of(runs))
        {
            Warn(missing);
        }

        if (arguments.Output is { } path)
        {
            WriteMerged(sources, runs, new ReportFolder(path));
        }
        else if (sources is [var only] && !MayRepeatTests(runs))
        {
            await ServeAsync(only, only.Root, arguments.Port);
        }
        else
        {
            await ServeMergedAsync(runs, arguments.Port);
        }
    }

    private static List<ReportFolder> FindSources(ReportArguments arguments)
    {
        var searches = arguments.Folders.DefaultIfEmpty().Select(ReportFinder.Find).ToList();
        List<ReportFolder> found = [.. searches.SelectMany(search => search.Reports).DistinctBy(folder => folder.Root)];
        if (found is [])
        {
            var places = string.Join(" or ", searches.Select(search => $"'{search.Start}'"));
            throw new UsageException(
                $"There is no SafeTest report in {places}. Run the tests first, or give the path that the test run printed.");
        }

        // A shard that broke before its first test leaves an empty folder, and the others are still worth seeing.
        foreach (var search in searches.Where(search => search.Reports is []))
        {
            Warn($"There is no SafeTest report in '{search.Start}'.");
        }

        var isMergeMeant = searches.Count > 1 || arguments.Output is not null || AreAllShards(found);
        if (found.Count > 1 && !isMergeMeant)
        {
            var commands = found.Select(folder => "  " + ShellCommand.Here.Write("safetest", "report", folder.Root));
            var lines = commands.Prepend("There are several reports. Choose one, or give several folders to merge them:");
            throw new UsageException(string.Join(Environment.NewLine, lines));
        }

        return found;
    }

    private static bool AreAllShards(List<ReportFolder> folders) =>
        folders.SelectMany(folder => folder.ReadRuns()).All(run => run.Info.Shard is not null);

    // A folder has a test twice if two runs of one shard were copied into it.
    private static bool MayRepeatTests(List<StoredRun> runs) => runs
        .Where(run => run.Info is { Shard: not null, Merged: false })
        .Any(run => runs.Any(other => other != run && run.Info.Replaces(other.Info)));

    private static void WriteMerged(List<ReportFolder> sources, List<StoredRun> runs, ReportFolder output)
    {
        if (sources.Any(source => source.Root.Equals(output.Root, StringComparison.OrdinalIgnoreCase)))
        {
            throw new UsageException($"'{output.Root}' is one of the reports to merge. Give --output a folder of its own.");
        }

        var count = Merge(runs, output, "Give --output another folder.");
        Console.WriteLine($"Merged {count} {(count == 1 ? "test" : "tests")} into {output.Index}");
    }

    private static async Task ServeMergedAsync(List<StoredRun> runs, int? port)
    {
        var scratch = Directory.CreateTempSubdirectory("safetest-merged-");
        try
        {
            var merged = new ReportFolder(scratch.FullName);
            Merge(runs, merged, "Give --output a folder to merge into, and then serve that.");
            await ServeAsync(merged, $"{runs.Count} merged runs", port);
        }
        finally
        {
            BusyFiles.Here.Retry(() => scratch.Delete(recursive: true));
        }
    }

    private static int Merge(List<StoredRun> runs, ReportFolder output, string remedy)
    {
        try
        {
            return new ReportMerger(Warn).Merge(runs, output);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"Cannot write the merged report to '{output.Root}': {exception.Message.TrimEnd('.')}. {remedy}");
        }
    }

    private static async Task ServeAsync(ReportFolder folder, string name, int? port)
    {
        await using var server = await ReportServer.StartAsync(folder, port);
        Console.WriteLine($"Serving {name} at {server.Urls.Single()}/");
        Console.WriteLine("Press Ctrl+C to stop.");
        await server.WaitForShutdownAsync();
    }

    private static void Warn(string message) => Console.Error.WriteLine($"Warning: {message}");
}
