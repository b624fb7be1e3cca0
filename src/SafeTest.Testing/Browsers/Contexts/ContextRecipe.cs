using System.Text.Json;
using Microsoft.Playwright;
using SafeTest.AspNetCore.Requests;
using SafeTest.Browsers.Driver;
using SafeTest.Browsers.Launching;
using SafeTest.Runtime;

namespace SafeTest.Browsers.Contexts;

/// <summary>Everything that a browser context is opened with, except its owner.</summary>
internal sealed class ContextRecipe(SharedBrowser browser, BrowserNewContextOptions options, ContextSettings settings)
{
    /// <summary>Equal for two recipes whose contexts can stand in for each other. A file of stored state counts by its content.</summary>
    public object Key => field ??= (browser.Browser, settings.Trace, JsonSerializer.Serialize(options), ReadStoredState());

    public BrowserNewContextOptions Options => options;

    public ContextSettings Settings => settings;

    /// <summary>Whether the context writes files of its own as it closes.</summary>
    public bool Records => options.RecordVideoDir is not null || options.RecordHarPath is not null;

    public bool RunsScripts => options.JavaScriptEnabled != false;

    public async Task<WatchedContext> OpenAsync(TestScope owner, string script)
    {
        var named = new BrowserNewContextOptions(options)
        {
            UserAgent = TestToken.UserAgent(options.UserAgent ?? browser.UserAgent, owner),
            ExtraHTTPHeaders = options.ExtraHTTPHeaders is { } headers ? RequestTokens.WithToken(headers, owner) : null,
        };
        var watched = await WatchedContext.OpenAsync(browser.Browser, named, script).ConfigureAwait(false);
        RequestTokens.KeepIn(watched.Context, owner);
        TestIds.ApplyIn(watched.Context, () => owner.Acting);
        if (RunsScripts)
        {
            ActionWaits.AddTo(watched.Context);
        }

        return watched;
    }

    private string? ReadStoredState() => File.Exists(options.StorageStatePath) ? File.ReadAllText(options.StorageStatePath) : null;
}
