using System.Security.Cryptography.X509Certificates;
using SafeTest.Hosting;

namespace SafeTest;

/// <summary>The running app, as hooks see it.</summary>
public sealed class SafeTestApp
{
    internal SafeTestApp(Uri url, IServiceProvider services)
    {
        Url = url;
        Services = services;
    }

    /// <summary>Where browsers reach the app, with its path base and a closing slash.</summary>
    public Uri Url { get; }

    /// <summary>The app's own plain HTTP address, behind any proxy. Null for an app that SafeTest has not started.</summary>
    public Uri? HttpUrl { get; internal init; }

    /// <summary>The app's root services.</summary>
    public IServiceProvider Services { get; }

    /// <summary>The certificate of <see cref="SafeTestAppOptions.UseHttps"/>, with its key. A proxy on loopback can serve it too.</summary>
    public X509Certificate2? Certificate { get; internal init; }

    /// <inheritdoc cref="AppUnderTestAttribute.RunsInBrowser"/>
    internal bool RunsInBrowser { get; set; }

    internal bool IsBehindProxy { get; private init; }

    internal SafeTestApp Behind(Uri proxy) => new(proxy, Services)
    {
        HttpUrl = HttpUrl,
        Certificate = Certificate,
        RunsInBrowser = RunsInBrowser,
        IsBehindProxy = true,
    };

    /// <summary>An address as a test writes it. A path is the app's own, so it lies under the path base.</summary>
    internal Uri Resolve(string? url)
    {
        var isPath = url is ['/', ..] and not ['/', '/', ..];
        var relative = isPath ? "." + url : url ?? "./";
        return new(Url, new Uri(relative, UriKind.RelativeOrAbsolute));
    }
}
