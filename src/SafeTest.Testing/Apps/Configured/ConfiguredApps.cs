using System.Reflection;
using SafeTest.Apps.Elsewhere;
using SafeTest.Apps.InProcess;
using SafeTest.Hosting;

namespace SafeTest.Apps.Configured;

/// <summary>The app that the tests reference, or the one that <c>SAFETEST_URL</c> names.</summary>
internal sealed class ConfiguredApps(Assembly tests, AppSettings settings, StartedApps started) : IAppSource
{
    private readonly AppUnderTestAttribute? project = tests.GetCustomAttribute<AppUnderTestAttribute>();

    public IReadOnlyList<string> Names
    {
        get
        {
            if (project is not null)
            {
                return [project.AssemblyName];
            }

            return settings.RunsElsewhere ? [settings.Url!.Host] : [];
        }
    }

    public bool RunsElsewhere => settings.RunsElsewhere;

    public async Task<IAppUnderTest> OpenAsync(string name, AppClient client)
    {
        var running = await StartAsync().ConfigureAwait(false);
        if (running.Services is not OutOfReach)
        {
            return new InProcessApp(running, client.Test);
        }

        return LinkSettings.Read(settings.Reader, running.Url) is { } link
            ? new LinkedApp(running, client, link, BuildCheck.Of(tests))
            : new AnySite(running, client.Test);
    }

    /// <summary>The app as hooks see it. It starts if it has not yet.</summary>
    public Task<SafeTestApp> StartAsync()
    {
        if (settings.RunsElsewhere)
        {
            return Task.FromResult(new SafeTestApp(settings.Url!, new OutOfReach()) { RunsInBrowser = project?.RunsInBrowser == true });
        }

        return started.GetAsync(project ?? throw TestApps.NoApp(tests), settings.Url);
    }
}
