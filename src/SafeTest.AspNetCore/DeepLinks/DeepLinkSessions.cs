using System.Collections.Concurrent;
using System.Globalization;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;

namespace SafeTest.AspNetCore.DeepLinks;

/// <summary>The sessions under way. A cookie ties a browser to one, and one that no browser has touched for a while is ended.</summary>
internal sealed class DeepLinkSessions(IConfiguration configuration)
{
    private const string Cookie = ".SafeTest.Visit";
    private const string Setting = "SAFETEST_VISIT_TIMEOUT";

    private readonly ConcurrentDictionary<string, (DeepLinkSession Session, Timer Expiry, TimeSpan Idle)> running = new();

    public TimeSpan IdleLimit => configuration[Setting] is not { Length: > 0 } value ? TimeSpan.FromMinutes(10)
        : int.TryParse(value, NumberStyles.Integer, CultureInfo.InvariantCulture, out var seconds) && seconds is > 0 and <= 86_400 ? TimeSpan.FromSeconds(seconds)
        : throw new DeepLinkException($"{Setting} is '{value}'. Set it to a whole number of seconds from 1 to 86400, and start the app again.");

    /// <summary>The caller's session, which this keeps alive.</summary>
    public DeepLinkSession? Find(HttpContext context)
    {
        if (running.IsEmpty || context.Request.Cookies[Cookie] is not { } token || !running.TryGetValue(token, out var entry))
        {
            return null;
        }

        entry.Expiry.Change(entry.Idle, Timeout.InfiniteTimeSpan);
        return entry.Session;
    }

    public void Begin(HttpContext context, DeepLinkSession session, TimeSpan idle)
    {
        // Not the test's own token, which works from anywhere: a browser sends this cookie to every port of the host.
        var token = RandomNumberGenerator.GetHexString(32);
        var expiry = new Timer(state => _ = EndAsync(token));
        running[token] = (session, expiry, idle);
        expiry.Change(idle, Timeout.InfiniteTimeSpan);
        context.Response.Cookies.Append(Cookie, token, new() { HttpOnly = true, Secure = context.Request.IsHttps, SameSite = SameSiteMode.Lax });
    }

    public Task LeaveAsync(HttpContext context)
    {
        if (context.Request.Cookies[Cookie] is not { } token)
        {
            return Task.CompletedTask;
        }

        context.Response.Cookies.Delete(Cookie);
        return EndAsync(token);
    }

    private async Task EndAsync(string token)
    {
        if (running.TryRemove(token, out var entry))
        {
            await entry.Expiry.DisposeAsync();
            await entry.Session.EndAsync();
        }
    }
}
