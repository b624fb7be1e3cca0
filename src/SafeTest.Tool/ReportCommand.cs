using Microsoft.Extensions.Hosting;
using SafeTest.Report;
using SafeTest.Report.Format;
using SafeTest.Report.Merging;
using SafeTest.Report.Storage;

namespace SafeTest.Tool;

/// <summary>Does what <c>safetest report</c> was asked: serves one report as it is, or merges several and then writes or serves the result.</summary>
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
            var output = new ReportFolder(path);
            var count = sources.Any(source => source.Root.Equals(output.Root, StringComparison.OrdinalIgnoreCase))
                ? throw new UsageException($"'{output.Root}' is one of the reports to merge. Give --output a folder of its own.")
                : Merge(runs, output, "Give --output another folder.");
            Console.WriteLine($"Merged {count} {(count == 1 ? "test" : "tests")} into {output.Index}");
        }
        else if (sources is [var only] && !MayRepeatTests(runs))
        {
            await ServeAsync(only, only.Root, arguments.Port);
        }
        else
        {
            var scratch = Directory.CreateTempSubdirectory("safetest-merged-");
            try
            {
                var merged = new ReportFolder(scratch.FullName);
                Merge(runs, merged, "Give --output a folder to merge into, and then serve that.");
                await ServeAsync(merged, $"{runs.Count} merged runs", arguments.Port);
            }
            finally
            {
                BusyFiles.Here.Retry(() => scratch.Delete(recursive: true));
            }
        }
    }

    private static List<ReportFolder> FindSources(ReportArguments arguments)
    {
        var searches = arguments.Folders.DefaultIfEmpty().Select(ReportFinder.Find).ToList();
        List<ReportFolder> found = [.. searches.SelectMany(search => search.Reports).DistinctBy(folder => folder.Root)];
        if (found is [])
        {
            throw new UsageException($"There is no SafeTest report in {string.Join(" or ", searches.Select(search => $"'{search.Start}'"))}. Run the tests first, or give the path that the test run printed.");
        }

        // A shard that broke before its first test leaves an empty folder, and the others are still worth seeing.
        searches.Where(search => search.Reports is []).ToList().ForEach(search => Warn($"There is no SafeTest report in '{search.Start}'."));
        var isMergeMeant = searches.Count > 1 || arguments.Output is not null || found.SelectMany(folder => folder.ReadRuns()).All(run => run.Info.Shard is not null);
        return found.Count == 1 || isMergeMeant ? found : throw new UsageException(string.Join(
            Environment.NewLine,
            found.Select(each => "  " + ShellCommand.Here.Write("safetest", "report", each.Root)).Prepend("There are several reports. Choose one, or give several folders to merge them:")));
    }

    // As when the folders of two runs of one shard were copied into each other.
    private static bool MayRepeatTests(List<StoredRun> runs) => runs.Any(run => run.Info is { Shard: not null, Merged: false } && runs.Any(other => other != run && run.Info.Replaces(other.Info)));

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
