using System.Text.Json.Nodes;
using Microsoft.Playwright;
using SafeTest.Blazor.Staging;
using SafeTest.Protocol;

namespace SafeTest.Browsers.Reuse;

/// <summary>Loads the app into a page that is to be kept, and shows and clears mounts in it, on its circuit or in its browser.</summary>
internal sealed class ReusedMount(ReusedPage kept)
{
    private ReusedStage? OnCircuit => kept.PageScope.Own.Feature<ReusedStageSlot>().Stage;

    /// <summary>Leaves <see cref="ReusedPage.Shell"/> null where the mount has turned out not to be interactive, and is shown already.</summary>
    /// <param name="wish">The mount that the page is loaded for.</param>
    /// <param name="open">Opens its address as for any mount.</param>
    public async Task LoadAsync(MountWish wish, Func<Task> open)
    {
        IReadOnlyList<string> asked;
        kept.PageScope.BeginLoading();
        try
        {
            await open().ConfigureAwait(false);
        }
        finally
        {
            asked = kept.PageScope.EndLoading();
        }

        var cookies = kept.Watched.Context.CookiesAsync();
        var inBrowser = JsonNode.Parse(await CallAsync("settle").ConfigureAwait(false) ?? """{ "asked": [] }""")!;
        kept.Cookies = await cookies.ConfigureAwait(false);
        if ((OnCircuit?.HasRouter ?? (bool?)inBrowser["hasRouter"]) is { } hasRouter)
        {
            var runs = OnCircuit is null ? MountMode.WebAssembly : MountMode.Server;
            var points = asked.Concat(inBrowser.List("asked").Select(id => (string)id!)).ToHashSet();
            kept.Shell = new(wish.Url, wish.Mount.Layout, wish.Modes, runs, hasRouter, points);
        }
    }

    public async Task ShowAsync(MountWish wish)
    {
        // On a circuit, the test's last mount may have come with no call of Playwright, and so be there still.
        await (OnCircuit?.ClearAsync() ?? Task.CompletedTask).ConfigureAwait(false);

        var url = kept.Shell!.HasRouter && kept.Page.Url != wish.Url.AbsoluteUri ? wish.Url.AbsoluteUri : null;
        if (OnCircuit is { } stage)
        {
            await stage.ShowAsync(url).ConfigureAwait(false);
        }
        else if (await CallAsync("show", url).ConfigureAwait(false) is { } obstacle)
        {
            throw new SafeTestException($"The reused page cannot show the mount, since {obstacle}. [ReusePage(false)] gives the test a new page.");
        }

        await wish.Mount.Shown.ConfigureAwait(false);
        if (url is not null)
        {
            // Playwright hears of the new address by another way than the app does. It has by the time that it answers a call.
            await kept.Page.EvaluateAsync("0").ConfigureAwait(false);
        }
    }

    /// <returns>Why the page cannot take another mount, or null.</returns>
    public async Task<string?> ClearAsync()
    {
        if (OnCircuit is not { } stage)
        {
            return await CallAsync("clear").ConfigureAwait(false);
        }

        await stage.ClearAsync().ConfigureAwait(false);
        return stage.Gone.IsCompleted ? "the page has left the mount" : null;
    }

    /// <summary>Runs a function of keptPage.js.</summary>
    public Task<string?> CallAsync(string function, string? argument = null) =>
        kept.Page.EvaluateAsync<string?>("([name, argument]) => __safeTest.kept[name](argument)", new[] { function, argument });
}
