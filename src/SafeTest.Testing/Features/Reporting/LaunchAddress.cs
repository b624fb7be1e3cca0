using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using SafeTest.Apps.Configured;
using SafeTest.Hosting;

namespace SafeTest.Features.Reporting;

/// <summary>Where the app's deep links open: where it is deployed, or else where <c>dotnet run</c> serves it.</summary>
internal static class LaunchAddress
{
    private static readonly JsonDocumentOptions Lenient = new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };

    public static string? Deployed(AppSettings settings)
    {
        try
        {
            return settings.RunsElsewhere ? settings.Url!.AbsoluteUri : null;
        }
        catch (SafeTestException)
        {
            // The tests fail with this, and the report has to take them.
            return null;
        }
    }

    public static string? Of(Assembly tests)
    {
        var app = tests.GetCustomAttribute<AppUnderTestAttribute>();
        return app is null ? null : Read(Path.Combine(app.ContentRoot, "Properties", "launchSettings.json"));
    }

    public static string? Read(string file)
    {
        try
        {
            if (!File.Exists(file))
            {
                return null;
            }

            var profiles = JsonNode.Parse(File.ReadAllText(file), null, Lenient)?["profiles"]?.AsObject().Select(each => each.Value);
            var project = profiles?.FirstOrDefault(profile => (string?)profile?["commandName"] == "Project");
            var urls = (string?)project?["applicationUrl"];
            return urls?.Split(';', StringSplitOptions.TrimEntries).Select(OnThisMachine).FirstOrDefault(url => url is not null);
        }
        catch (Exception exception) when (
            exception is JsonException or InvalidOperationException or ArgumentException or IOException or UnauthorizedAccessException)
        {
            // The report then asks its reader for the address.
            return null;
        }
    }

    private static string? OnThisMachine(string url)
    {
        string[] everyAddress = ["//*", "//+", "//0.0.0.0", "//[::]"];
        var local = everyAddress.Aggregate(url, (text, host) => text.Replace(host, "//localhost", StringComparison.Ordinal));
        return Uri.TryCreate(local, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https" ? uri.AbsoluteUri : null;
    }
}
