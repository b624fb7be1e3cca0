using System.Collections.Concurrent;
using Microsoft.Playwright;
using SafeTest.Core.Hooks;
using SafeTest.Core.Settings;

namespace SafeTest.Browsers.Contexts;

/// <summary>The browser context options that the set-up class gives all tests.</summary>
internal sealed class SharedContextOptions
{
    private readonly ConcurrentQueue<Action<BrowserNewContextOptions>> hooks = new();

    public void Add(Action<BrowserNewContextOptions> configure)
    {
        ArgumentNullException.ThrowIfNull(configure);
        hooks.Enqueue(configure);
    }

    /// <summary>What the set-up class sets, and nothing else.</summary>
    public BrowserNewContextOptions Alone() => Configure(new());

    /// <summary>The options of a test that sets none: those of the settings, as the set-up class changes them.</summary>
    public BrowserNewContextOptions Defaults(SettingsReader settings) =>
        Configure(PlaywrightSettings.Read(settings, only: [nameof(PlaywrightSettings.ContextOptions)]).ContextOptions);

    /// <summary>
    /// A copy of a test's options, with the shared ones where it has none. So a test that sets its viewport keeps a proxy's credentials.
    /// </summary>
    public BrowserNewContextOptions Under(BrowserNewContextOptions? own)
    {
        var options = own is null ? new() : new BrowserNewContextOptions(own);
        var shared = Alone();
        if (options.ExtraHTTPHeaders is { } headers && shared.ExtraHTTPHeaders is { } sharedHeaders)
        {
            options.ExtraHTTPHeaders = [.. headers.UnionBy(sharedHeaders, header => header.Key, StringComparer.OrdinalIgnoreCase)];
        }

        if ((options.StorageState ?? options.StorageStatePath) is not null)
        {
            shared.StorageState = null;
            shared.StorageStatePath = null;
        }

        var properties = typeof(BrowserNewContextOptions).GetProperties();
        foreach (var property in properties.Where(property => property.CanWrite && property.GetValue(options) is null))
        {
            property.SetValue(options, property.GetValue(shared));
        }

        return options;
    }

    private BrowserNewContextOptions Configure(BrowserNewContextOptions options)
    {
        try
        {
            foreach (var hook in hooks)
            {
                hook(options);
            }

            return options;
        }
        catch (Exception exception)
        {
            throw HookFailure.Of("ConfigureContext", exception);
        }
    }
}
