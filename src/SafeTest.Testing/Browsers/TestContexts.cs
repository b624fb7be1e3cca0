using System.Collections.Concurrent;
using Microsoft.Playwright;
using SafeTest.Apps;
using SafeTest.Browsers.Contexts;
using SafeTest.Browsers.Launching;
using SafeTest.Browsers.Reuse;
using SafeTest.Browsers.Video;
using SafeTest.Core.Settings;
using SafeTest.Core.Tests;

namespace SafeTest.Browsers;

/// <summary>Opens, records and closes one test's browser contexts.</summary>
internal sealed class TestContexts(TestState test, TestApps apps, TestBrowser browser, SettingsReader reader)
{
    private readonly OpenContexts opened = new(test);
    private readonly ConcurrentQueue<CircuitWatch> circuitWatches = new();

    /// <inheritdoc cref="CircuitWatch.Checked"/>
    public Task CircuitsChecked => Task.WhenAll(circuitWatches.Select(watch => watch.Checked));

    /// <summary>Whether a page may be opened before its test. A video would begin early, and a headed run show an extra window.</summary>
    public bool MayOpenAhead(ContextRecipe recipe) =>
        !recipe.Records && recipe.Settings.Video == RecordingMode.Never && !browser.Choice.Headed;

    /// <summary>Launches the browser while the options are being completed, which may start the app or sign in.</summary>
    public async Task<ContextRecipe> RecipeAsync(Func<Task<BrowserNewContextOptions>> completeOptions)
    {
        var launching = browser.GetAsync();
        var options = await completeOptions().ConfigureAwait(false);

        // For each context, since one that a constructor opens comes before the runner's settings.
        var settings = ContextSettings.Read(reader);
        if (settings.Video != RecordingMode.Never || options.RecordVideoDir is not null)
        {
            Ffmpeg.RequireFor(browser.Choice);
        }

        return new(await launching.ConfigureAwait(false), options, settings);
    }

    public async Task<IBrowserContext> OpenAsync(ContextRecipe recipe)
    {
        if (recipe.Settings.Video != RecordingMode.Never)
        {
            recipe.Options.RecordVideoDir ??= test.Evidence.Scratch;
        }

        var watched = await recipe.OpenAsync(test.Scope, Scripts.BeforeEachPage).ConfigureAwait(false);
        return await RecordAsync(watched, recipe.Settings, whenClosed: null).ConfigureAwait(false);
    }

    public Task<IBrowserContext> AdoptAsync(SparePage spare, ContextSettings settings)
    {
        spare.Scope.GiveTo(test.Scope);
        return RecordAsync(spare.Watched, settings, whenClosed: spare.Scope.Own.End);
    }

    public Task<IBrowserContext> AdoptAsync(PageLease lease, ContextSettings settings) =>
        JoinAsync(lease.Page.Context, settings, lease.StartAsync(), lease.EndAsync);

    /// <summary>Saves what the contexts have to show, and closes them. A second call waits for the first.</summary>
    /// <inheritdoc cref="ContextEnd"/>
    public Task CloseAsync(string reason, bool hasFailed, bool isReported = true) => opened.CloseAsync(reason, hasFailed, isReported);

    private Task<IBrowserContext> RecordAsync(WatchedContext watched, ContextSettings settings, Action? whenClosed)
    {
        var recorder = new ContextRecorder(watched, test.Evidence, settings.Trace, settings.Video);
        return JoinAsync(watched.Context, settings, recorder.StartAsync(), EndAsync);

        async Task EndAsync(string reason, bool hasFailed, bool isReported)
        {
            try
            {
                await recorder.CloseAsync(reason, hasFailed && isReported).ConfigureAwait(false);
            }
            finally
            {
                whenClosed?.Invoke();
            }
        }
    }

    private async Task<IBrowserContext> JoinAsync(IBrowserContext context, ContextSettings settings, Task starting, ContextEnd end)
    {
        await opened.AddAsync(starting, end).ConfigureAwait(false);
        settings.SetTimeouts(context);
        if (await apps.FirstIfAnyAsync().ConfigureAwait(false) is { IsControlled: true } app)
        {
            await app.JoinAsync(context).ConfigureAwait(false);
            var circuits = new CircuitWatch(test.Scope, app);
            circuits.Watch(context);
            circuitWatches.Enqueue(circuits);
        }

        return context;
    }
}
