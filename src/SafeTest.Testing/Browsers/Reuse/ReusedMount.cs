using System.Text.Json.Nodes;

namespace SafeTest.Browsers.Reuse;

/// <summary>Loads the app into a page that is to be reused, and shows and clears mounts in it, on its circuit or in its browser.</summary>
internal sealed class ReusedMount(ReusedPage reused)
{
    /// <summary>
    /// Loads the app and sets <see cref="ReusedPage.Shell"/>.
    /// That stays null if the mount turns out not to be interactive, in which case it is shown already.
    /// </summary>
    /// <param name="wish">The mount that the page is loaded for.</param>
    /// <param name="open">Opens its address as for any mount.</param>
    public async Task LoadAsync(MountWish wish, Func<Task> open)
    {
        HashSet<string> called = [];
        reused.Scope.BeginLoading();
        try
        {
            await (wish.Scripted?.LoadEmptyAsync(open) ?? open()).ConfigureAwait(false);
        }
        finally
        {
            called.UnionWith(reused.Scope.EndLoading());
        }

        var cookies = reused.Watched.Context.CookiesAsync();
        var inBrowser = JsonNode.Parse(await CallAsync("settle").ConfigureAwait(false) ?? """{ "asked": [] }""")!;
        reused.Cookies = await cookies.ConfigureAwait(false);

        var stage = reused.StageOnCircuit;
        if ((stage?.HasRouter ?? (bool?)inBrowser["hasRouter"]) is { } hasRouter)
        {
            called.UnionWith(inBrowser["asked"]!.AsArray().GetValues<string>());
            var runs = stage is null ? MountMode.WebAssembly : MountMode.Server;
            reused.Shell = new(wish.Url, wish.Mount?.Layout, wish.Modes, runs, hasRouter, called) { Document = wish.Scripted?.Document };
        }
    }

    public async Task ShowAsync(MountWish wish)
    {
        var stage = reused.StageOnCircuit;
        if (stage is not null)
        {
            // The test's last mount is still there if the test has made no Playwright call since.
            await stage.ClearAsync().ConfigureAwait(false);
        }

        var mustNavigate = reused.Shell!.HasRouter && reused.Page.Url != wish.Url.AbsoluteUri;
        var url = mustNavigate ? wish.Url.AbsoluteUri : null;
        if (stage is not null)
        {
            await stage.ShowAsync(url).ConfigureAwait(false);
        }
        else if (await CallAsync("show", url).ConfigureAwait(false) is { } obstacle)
        {
            throw new SafeTestException(
                $"The reused page cannot show the mount, since {obstacle}. [ReusePage(false)] gives the test a new page.");
        }

        if (wish.Mount is not { } mount)
        {
            return;
        }

        await mount.Shown.ConfigureAwait(false);
        if (mustNavigate)
        {
            // Playwright learns of the new address separately from the app. It knows the address by the time that it answers a call.
            await reused.Page.EvaluateAsync("0").ConfigureAwait(false);
        }
    }

    /// <returns>Why the page cannot take another mount, or null.</returns>
    public async Task<string?> ClearAsync()
    {
        if (reused.StageOnCircuit is not { } stage)
        {
            return await CallAsync("clear").ConfigureAwait(false);
        }

        await stage.ClearAsync().ConfigureAwait(false);
        return stage.Gone.IsCompleted ? "the page has left the mount" : null;
    }

    /// <summary>Runs a function of keptPage.js.</summary>
    public Task<string?> CallAsync(string function, string? argument = null) =>
        reused.Page.EvaluateAsync<string?>("([name, argument]) => __safeTest.kept[name](argument)", new[] { function, argument });
}
