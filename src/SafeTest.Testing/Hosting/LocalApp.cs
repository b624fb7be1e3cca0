namespace SafeTest.Hosting;

/// <summary>Starts the app in the tests' own process.</summary>
internal static class LocalApp
{
    public static async Task<RunningApp> StartAsync(AppUnderTestAttribute app, Settings settings)
    {
        var running = await (app.StandaloneAssembly is null ? new AppStarter(app).StartAsync() : StandaloneHost.StartAsync(app));
        return running with { RunsInBrowser = app.RunsInBrowser, Address = settings.Url ?? running.Address };
    }
}
