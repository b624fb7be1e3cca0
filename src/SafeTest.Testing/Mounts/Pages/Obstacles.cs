using System.Text.Json;

namespace SafeTest.Mounts.Pages;

/// <summary>Says why a page cannot become interactive, and what to do about it.</summary>
internal static class Obstacles
{
    public const string JavaScriptIsOff =
        "JavaScript is off in this test's context, so the mount cannot become interactive. "
        + "Set RenderOptions.Mode to MountMode.Static, or turn JavaScriptEnabled on.";

    public const string NeedsOfMount = "A mount needs a <Router> in the app, and a layout that renders its @Body.";

    private const string OtherAddress = "RenderOptions.Url to an address at which the app serves a Blazor page.";

    public static string WentElsewhere(string url) =>
        $"The app went to {url} and not to the mount. If it needs a signed-in user, sign in first, as [SignedInAs] does.";

    /// <param name="obstacle">What pageObstacle.js has found.</param>
    /// <param name="url">The page's address.</param>
    public static string Describe(JsonElement obstacle, string url)
    {
        var path = new Uri(url).AbsolutePath;
        return obstacle.GetProperty("kind").GetString() switch
        {
            "Own" => obstacle.GetProperty("reason").GetString()!,
            "FailedScript" => FailedScript(obstacle.GetProperty("script").GetString()!, obstacle.GetProperty("status").GetInt32(), path),
            "NoScript" => $"{path} has interactive components but does not load the Blazor script, so it cannot become interactive. "
                + "Add <script src=\"_framework/blazor.web.js\"></script> to the app's document.",
            "NoBlazor" => $"The page at {path} has no Blazor in it, so nothing can be mounted there. Set {OtherAddress}",
            _ => $"The page at {path} has no interactive component, and the server did not render the mount in it. "
                + $"{NeedsOfMount} If the app has those, set {OtherAddress}",
        };
    }

    private static string FailedScript(string script, int status, string path)
    {
        var (fault, fix) = status switch
        {
            404 => ("was answered with status 404", "Check its address against the document's <base href>, "
                + "and that the app calls MapStaticAssets() or UseStaticFiles(). "
                + "Outside the Development environment, an app that is not published also needs UseStaticWebAssets()."),
            401 or 403 => ($"was answered with status {status}", "Let anonymous users load it, or sign in first."),
            >= 400 => ($"was answered with status {status}", "Look in the server's log for that request."),
            0 => ("did not load", "Check that no route, proxy or content security policy blocks it."),
            _ => ("did not run", "Check that the app serves the script there, and not a fallback or sign-in page."),
        };
        return $"The Blazor script {script} {fault}, so {path} cannot become interactive. {fix}";
    }
}
