using Microsoft.Playwright;
using SafeTest.Browsers.Driver;
using SafeTest.Core;

namespace SafeTest.Browsers.Launching;

/// <summary>Launches the first browser that works: the setting's, Playwright's own, the system's, or one that Playwright downloads.</summary>
internal sealed class BrowserFinder(IBrowserType type, BrowserChoice choice)
{
    private readonly List<string> attempts = [];

    public async Task<IBrowser> LaunchAsync()
    {
        if (choice.Path is var (name, setting))
        {
            var file = TestProcess.Anchor(setting);
            var path = File.Exists(file) ? Path.GetFullPath(file) : SystemBrowsers.OnPath(setting).FirstOrDefault();
            return await TryAsync(path ?? setting) ?? throw new SafeTestException(
                $"{name} is '{setting}', which {(path is null ? "is not a file" : $"did not launch ({attempts[0]})")}. Set it to a browser's executable, or remove it to let SafeTest find one.");
        }

        if (choice.Launch.Channel is { } channel)
        {
            return await TryAsync(null) ?? throw new SafeTestException(string.Join(Environment.NewLine,
                $"The launch option Channel is '{channel}', which did not launch ({attempts[0]}). Install it with:", $"  {DriverFiles.Command("install", channel)}", "or remove the option to let SafeTest find a browser."));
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

        throw new SafeTestException(string.Join(Environment.NewLine,
        [
            $"SafeTest found no {choice.Name} that it can launch. Install one with:",
            $"  {download.Command}",
            .. choice.Name == BrowserType.Chromium ? [$"or with: {SystemBrowsers.InstallCommand(choice.Headed)}"] : Array.Empty<string>(),
            "or set SAFETEST_BROWSER_PATH to a browser's executable. It tried:",
            .. attempts.Select(attempt => $"  {attempt}"),
        ]));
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
            attempts.Add($"{path ?? choice.Launch.Channel ?? "Playwright's own install"}: {string.Join(" ", reasons.Prepend(lines.FirstOrDefault()))}");
            return null;
        }
    }
}
