using Microsoft.Playwright;
using SafeTest.Browsers.Driver;
using SafeTest.Core;
using SafeTest.Core.Settings;

namespace SafeTest.Browsers.Launching;

/// <summary>
/// Launches the first browser that works: the setting's, Playwright's own, the system's, or one that Playwright downloads.
/// </summary>
internal sealed class BrowserFinder(IBrowserType type, BrowserChoice choice)
{
    private readonly List<string> attempts = [];

    public async Task<IBrowser> LaunchAsync()
    {
        if (choice.Path is { } setting)
        {
            return await LaunchFileAsync(setting);
        }

        if (choice.Launch.Channel is { } channel)
        {
            return await TryAsync(null) ?? throw ChannelFailure(channel);
        }

        // Playwright drives only its own builds of Firefox and WebKit.
        var installed = choice.Name == BrowserType.Chromium ? SystemBrowsers.Find(choice.Headed) : [];
        foreach (var path in installed.Prepend<string?>(null))
        {
            if (await TryAsync(path) is { } browser)
            {
                return browser;
            }
        }

        var download = new BrowserDownload(choice);
        var failure = choice.MayDownload ? await download.RunAsync() : "turned off by PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD";
        if (failure is not null)
        {
            attempts.Add($"Playwright's download: {failure}");
        }
        else if (await TryAsync(null) is { } downloaded)
        {
            return downloaded;
        }

        throw NoneFound(download);
    }

    private async Task<IBrowser> LaunchFileAsync(Setting setting)
    {
        var file = TestProcess.Anchor(setting.Value);
        var path = File.Exists(file) ? Path.GetFullPath(file) : SystemBrowsers.OnPath(setting.Value).FirstOrDefault();
        if (await TryAsync(path ?? setting.Value) is { } browser)
        {
            return browser;
        }

        var problem = path is null ? "is not a file" : $"did not launch ({attempts[0]})";
        throw new SafeTestException(
            $"{setting.Name} is '{setting.Value}', which {problem}. "
            + "Set it to a browser's executable, or remove it to let SafeTest find one.");
    }

    private SafeTestException ChannelFailure(string channel) => new(string.Join(
        Environment.NewLine,
        $"The launch option Channel is '{channel}', which did not launch ({attempts[0]}). Install it with:",
        $"  {DriverFiles.Command("install", channel)}",
        "or remove the option to let SafeTest find a browser."));

    private SafeTestException NoneFound(BrowserDownload download)
    {
        List<string> lines = [$"SafeTest found no {choice.Name} that it can launch. Install one with:", $"  {download.Command}"];
        if (choice.Name == BrowserType.Chromium)
        {
            lines.Add($"or with: {SystemBrowsers.InstallCommand(choice.Headed)}");
        }

        lines.Add("or set SAFETEST_BROWSER_PATH to a browser's executable. It tried:");
        lines.AddRange(attempts.Select(attempt => $"  {attempt}"));
        return new(string.Join(Environment.NewLine, lines));
    }

    private async Task<IBrowser?> TryAsync(string? path)
    {
        try
        {
            return await type.LaunchAsync(new(choice.Launch) { ExecutablePath = path });
        }
        catch (Exception exception) when (exception is PlaywrightException or TimeoutException)
        {
            // The first line is general. The reason, such as a missing library or display, is in the browser's own output.
            var lines = exception.Message.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            var reasons = lines.Skip(1).Where(line => line.Contains("[err]", StringComparison.Ordinal)).Take(2);
            var tried = path ?? choice.Launch.Channel ?? "Playwright's own install";
            attempts.Add($"{tried}: {string.Join(" ", reasons.Prepend(lines.FirstOrDefault()))}");
            return null;
        }
    }
}
