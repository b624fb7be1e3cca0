using SafeTest.Apps;
using SafeTest.Apps.InProcess;
using SafeTest.Browsers.Launching;
using SafeTest.Mounts;

namespace SafeTest.Lifecycle.DeepLinks;

/// <summary>What a deep link gives its test in place of a run's app and browser.</summary>
internal sealed class DeepLink(SafeTestApp app, IViewer viewer)
{
    private static readonly AsyncLocal<DeepLink?> Flowing = new();

    /// <summary>Null under a test runner. Only a test's constructor asks, since a user's class has no way to pass it in.</summary>
    public static DeepLink? Current
    {
        get => Flowing.Value;
        set => Flowing.Value = value;
    }

    public IViewer Viewer => viewer;

    public BrowserPool Browsers { get; } = new(() => throw DeepLinkViewer.NoPlaywright());

    public IAppSource AppFor(SafeTestAppOptions options) => new OwnApp(app, options);

    /// <summary>The app that the deep link was opened in.</summary>
    private sealed class OwnApp(SafeTestApp app, SafeTestAppOptions options) : IAppSource
    {
        public IReadOnlyList<string> Names { get; } = [app.Url.Host];

        public bool RunsElsewhere => false;

        public Task<IAppUnderTest> OpenAsync(string name, AppClient client)
        {
            // A deep link is served before the app has taken its path base off the request.
            var root = app.Url.AbsolutePath == "/" ? options.RootAt(app.Url) : app.Url;
            var running = new SafeTestApp(root, app.Services) { RunsInBrowser = app.RunsInBrowser };
            return Task.FromResult<IAppUnderTest>(new InProcessApp(running, client.Test));
        }
    }
}
