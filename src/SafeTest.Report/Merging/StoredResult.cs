using System.Text.Json;
using System.Text.Json.Nodes;
using SafeTest.Report.Format;

namespace SafeTest.Report.Merging;

/// <summary>A result file that has been read.</summary>
/// <param name="Run">Its run.</param>
/// <param name="Name">Its path in the run's folder, without the extension.</param>
/// <param name="Record">The fields that this version knows.</param>
/// <param name="Json">All fields, also those of later versions, in the form that <see cref="ReportJson"/> writes.</param>
internal sealed record StoredResult(StoredRun Run, string Name, TestRecord Record, byte[] Json)
{
    public IEnumerable<string> Files
    {
        get
        {
            var attachments = (Record.Attachments ?? []).Select(file => file?.Path);
            var images = (Record.Comparisons ?? []).SelectMany(each => new[] { each?.Expected, each?.Actual, each?.Diff });
            return attachments.Concat(images).OfType<string>().Distinct();
        }
    }

    public bool HasTrace => Record.Attachments?.Any(file => file?.Kind == AttachmentKind.Trace) == true;

    /// <summary>A run's results in the order in which they were written, so that a test's attempts are in order too.</summary>
    public static List<StoredResult> ReadAll(StoredRun run, Action<string> warn)
    {
        var folder = Path.Combine(run.Folder, ReportPaths.Tests);
        var files = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.json") : [];
        var ordered = files.OrderBy(DigitsOfNumber).ThenBy(file => file, StringComparer.Ordinal);
        return [.. ordered.Select(file => Read(run, file, warn)).OfType<StoredResult>()];
    }

    // A file's name starts with its number and a hyphen.
    private static int DigitsOfNumber(string file) => Path.GetFileName(file).IndexOf('-', StringComparison.Ordinal);

    private static StoredResult? Read(StoredRun run, string file, Action<string> warn)
    {
        try
        {
            var json = JsonNode.Parse(File.ReadAllBytes(file));
            if ((int?)json?["version"] == ReportJson.Version)
            {
                var name = $"{ReportPaths.Tests}/{Path.GetFileNameWithoutExtension(file)}";
                return new(run, name, json.Deserialize(ReportJson.Default.TestRecord)!, JsonSerializer.SerializeToUtf8Bytes(json));
            }

            warn($"'{file}' is left out, since it is not in format {ReportJson.Version}. "
                + "Use one version of SafeTest and SafeTest.Tool throughout.");
        }
        catch (Exception exception)
            when (exception is JsonException or InvalidOperationException or FormatException or IOException or UnauthorizedAccessException)
        {
            warn($"'{file}' is left out, since it cannot be read: {exception.Message}");
        }

        return null;
    }
}
