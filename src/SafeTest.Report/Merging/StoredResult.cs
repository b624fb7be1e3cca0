using System.Text.Json;
using System.Text.Json.Nodes;
using SafeTest.Report.Format;
using SafeTest.Report.Storage;

namespace SafeTest.Report.Merging;

/// <summary>A result file that has been read.</summary>
/// <param name="Run">Its run.</param>
/// <param name="Name">Its path in the run's folder, without the extension.</param>
/// <param name="Record">What this version knows of it.</param>
/// <param name="Json">All of it, with the fields of later versions, in the form that <see cref="ReportJson"/> writes.</param>
internal sealed record StoredResult(StoredRun Run, string Name, TestRecord Record, byte[] Json)
{
    public IEnumerable<string> Files => (Record.Attachments ?? []).Select(file => file?.Path)
        .Concat((Record.Comparisons ?? []).SelectMany(each => new[] { each?.Expected, each?.Actual, each?.Diff })).OfType<string>().Distinct();

    public bool HasTrace => Record.Attachments?.Any(file => file?.Kind == AttachmentKind.Trace) == true;

    /// <summary>A run's results in the order in which they were written, which puts a test's attempts in theirs.</summary>
    public static List<StoredResult> ReadAll(StoredRun run, Action<string> warn)
    {
        var folder = Path.Combine(run.Folder, "tests");
        var files = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.json") : [];
        return [.. files.OrderBy(file => Path.GetFileName(file).IndexOf('-', StringComparison.Ordinal)).ThenBy(file => file, StringComparer.Ordinal)
            .Select(file => Read(run, file, warn)).OfType<StoredResult>()];
    }

    private static StoredResult? Read(StoredRun run, string file, Action<string> warn)
    {
        try
        {
            var json = JsonNode.Parse(File.ReadAllBytes(file));
            if ((int?)json?["version"] == ReportJson.Version)
            {
                return new(run, $"tests/{Path.GetFileNameWithoutExtension(file)}", json.Deserialize(ReportJson.Default.TestRecord)!, JsonSerializer.SerializeToUtf8Bytes(json));
            }

            warn($"'{file}' is left out, since it is not in format {ReportJson.Version}. Use one version of SafeTest and SafeTest.Tool throughout.");
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException or FormatException or IOException or UnauthorizedAccessException)
        {
            warn($"'{file}' is left out, since it cannot be read: {exception.Message}");
        }

        return null;
    }
}
