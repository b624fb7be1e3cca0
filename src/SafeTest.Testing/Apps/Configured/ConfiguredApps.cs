using System.Reflection;
using SafeTest.Apps.Elsewhere;
using SafeTest.Apps.InProcess;
using SafeTest.Hosting;

namespace SafeTest.Apps.Configured;

/// <summary>The app that <c>SAFETEST_URL</c> names, or the one that the tests reference, or else an extension's.</summary>
internal sealed class ConfiguredApps(Assembly tests, AppSettings settings, StartedApps started, BareApp? bare) : IAppSource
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

            if (settings.RunsElsewhere)
            {
                return [settings.Url!.Host];
            }

            return bare is null ? [] : [bare.Name];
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

        return project is null
            ? started.GetAsync(bare ?? throw TestApps.NoApp(tests), settings.Url)
            : started.GetAsync(project, settings.Url);
    }
}
