using System.Security.Cryptography.X509Certificates;
using SafeTest.Apps;

namespace SafeTest;

/// <summary>The running app, as hooks see it.</summary>
public sealed class SafeTestApp
{
    internal SafeTestApp(RunningApp running) => Running = running;

    /// <summary>Where browsers reach the app, with its path base and a closing slash.</summary>
    public Uri Url => Running.Address;

    /// <summary>The app's own plain HTTP address, behind any proxy. Null for an app that SafeTest has not started.</summary>
    public Uri? HttpUrl { get; internal init; }

    /// <summary>The app's root services.</summary>
    public IServiceProvider Services => Running.Services;

    /// <summary>The certificate of <see cref="SafeTestAppOptions.UseHttps"/>, with its key. A proxy on loopback can serve it too.</summary>
    public X509Certificate2? Certificate { get; internal init; }

    internal RunningApp Running { get; }

    internal bool IsBehindProxy { get; private init; }

    internal SafeTestApp With(RunningApp running, bool isBehindProxy = false) => new(running) { HttpUrl = HttpUrl, Certificate = Certificate, IsBehindProxy = isBehindProxy };
}
