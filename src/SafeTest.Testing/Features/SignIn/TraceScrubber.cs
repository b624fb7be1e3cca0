using System.IO.Compression;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using SafeTest.Core.Evidence;
using SafeTest.Report.Format;

namespace SafeTest.Features.SignIn;

/// <summary>
/// Takes credentials out of a test's traces. Playwright writes a context's options into them, and every request's headers.
/// </summary>
internal static class TraceScrubber
{
    // A snapshot nests as deep as its page.
    private const int MostDepth = 4096;

    private static readonly string[] SecretOptions = ["storageState", "httpCredentials", "extraHTTPHeaders", "clientCertificates"];

    private static readonly JsonSerializerOptions Plain =
        new() { MaxDepth = MostDepth, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static void Scrub(TestEvidence evidence, Credentials credentials)
    {
        if (!credentials.Exist)
        {
            return;
        }

        for (var left = evidence.Recordings.Count; left > 0 && evidence.Recordings.TryDequeue(out var recording); left--)
        {
            try
            {
                if (recording.Kind == AttachmentKind.Trace)
                {
                    Scrub(recording.File, credentials);
                }

                evidence.Recordings.Enqueue(recording);
            }
            catch (Exception exception)
            {
                evidence.Notes.Enqueue(
                    $"{recording.Name} is left out, since the sign-in could not be taken out of it: {exception.Message}");
            }
        }
    }

    private static void Scrub(string file, Credentials credentials)
    {
        using var archive = ZipFile.Open(file, ZipArchiveMode.Update);
        foreach (var entry in archive.Entries)
        {
            // Latin-1 keeps each byte of a file that is not text.
            var isEvents = Path.GetExtension(entry.Name) is ".trace" or ".network";
            var encoding = isEvents ? new UTF8Encoding() : Encoding.Latin1;
            using var stream = entry.Open();
            var bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            var text = encoding.GetString(bytes);
            stream.SetLength(0);
            var scrubbed = isEvents ? ScrubEvents(text, credentials) : credentials.Hide(text);
            stream.Write(encoding.GetBytes(scrubbed));
        }
    }

    private static string ScrubEvents(string lines, Credentials credentials) =>
        string.Join('\n', lines.Split('\n').Select(line => ScrubEvent(line, credentials)));

    private static string ScrubEvent(string line, Credentials credentials)
    {
        // A snapshot is not parsed. It has no headers, and its text may hold half a surrogate pair, which the JSON reader refuses.
        var isSnapshot = line.StartsWith("{\"type\":\"frame-snapshot\"", StringComparison.Ordinal);
        if (isSnapshot || !MayHaveSecretField(line))
        {
            return credentials.Hide(line);
        }

        var root = JsonNode.Parse(line, documentOptions: new() { MaxDepth = MostDepth })!;
        return credentials.Hide(Blank(root, credentials) > 0 ? root.ToJsonString(Plain) : line);
    }

    private static bool MayHaveSecretField(string line) =>
        line.Contains("\"name\":", StringComparison.Ordinal) || SecretOptions.Any(line.Contains);

    /// <summary>Finds secrets by their place in the JSON and not by value, since the app renews its cookies during a test.</summary>
    /// <returns>The number of changes.</returns>
    private static int Blank(JsonNode? node, Credentials credentials)
    {
        if (node is not JsonObject item)
        {
            return (node as JsonArray)?.Sum(each => Blank(each, credentials)) ?? 0;
        }

        var changes = SecretOptions.Count(item.Remove);
        var isHeader = item["name"] is JsonValue name && name.TryGetValue(out string? header) && credentials.IsHeader(header);
        var cookies = (item["cookies"] as JsonArray ?? []).OfType<JsonObject>();
        var secrets = isHeader ? cookies.Append(item) : cookies;
        foreach (var secret in secrets)
        {
            secret["value"] = Credentials.Hidden;
            changes++;
        }

        return changes + item.Sum(property => Blank(property.Value, credentials));
    }
}
