using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;

namespace SafeTest.AspNetCore.Security;

/// <summary>The key that this app was started with. Only the app's log tells of it, never a response.</summary>
internal sealed partial class AppKey
{
    private readonly ILogger log;

    public AppKey(IConfiguration configuration, ILoggerFactory logging)
    {
        log = logging.CreateLogger("SafeTest");
        if (Read(configuration) is not { } text)
        {
            return;
        }

        if (text.Length < SharedKey.LeastLength)
        {
            LogIgnored(SharedKey.TooShort);
            return;
        }

        Value = new SharedKey(text);
        LogOpen(SharedKey.Setting, Value.FormRoute);
    }

    public SharedKey? Value { get; }

    public static string? Read(IConfiguration configuration)
    {
        string?[] sources = [configuration[SharedKey.Setting], Environment.GetEnvironmentVariable(SharedKey.Setting)];
        return sources.FirstOrDefault(value => !string.IsNullOrWhiteSpace(value))?.Trim();
    }

    /// <summary>Whether a request that holds a secret has come over a confidential connection.</summary>
    public bool AcceptsTransport(HttpContext context)
    {
        var isConfidential = Transport.IsConfidential(context);
        if (!isConfidential)
        {
            LogExposed(SharedKey.Setting);
        }

        return isConfidential;
    }

    [LoggerMessage(LogLevel.Error, "No test can control this app. {Reason}")]
    private partial void LogIgnored(string reason);

    [LoggerMessage(
        LogLevel.Warning,
        "Tests that have {Setting} can control this app. To open deep links, enter the key at /_safetest{Route}")]
    private partial void LogOpen(string setting, string route);

    [LoggerMessage(
        LogLevel.Warning,
        "A request that needs {Setting} was refused, since it came over neither HTTPS nor loopback. "
        + "Behind a proxy that ends HTTPS, configure ForwardedHeadersOptions to trust that proxy.")]
    private partial void LogExposed(string setting);
}
