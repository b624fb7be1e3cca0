using System.Collections.Concurrent;
using System.Globalization;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;

namespace SafeTest.AspNetCore.DeepLinks;

/// <summary>The open sessions. A cookie ties a browser to its session, and a session ends when it has been idle for too long.</summary>
internal sealed class DeepLinkSessions(IConfiguration configuration)
{
    private const string Cookie = ".SafeTest.Visit";
    private const string Setting = "SAFETEST_VISIT_TIMEOUT";

    private readonly ConcurrentDictionary<string, (DeepLinkSession Session, Timer Expiry, TimeSpan Idle)> running = new();

    public TimeSpan IdleLimit
    {
        get
        {
            var value = configuration[Setting];
            if (string.IsNullOrEmpty(value))
            {
                return TimeSpan.FromMinutes(10);
            }

            if (!int.TryParse(value, NumberStyles.Integer, CultureInfo.InvariantCulture, out var seconds) || seconds is < 1 or > 86_400)
            {
                throw new DeepLinkException(
                    $"{Setting} is '{value}'. Set it to a whole number of seconds from 1 to 86400, and start the app again.");
            }

            return TimeSpan.FromSeconds(seconds);
        }
    }

    /// <summary>Finds the caller's session, and restarts its idle time.</summary>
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
        // A browser sends this cookie to every port of the host, so it must not hold the test's own token, which works from anywhere.
        var token = RandomNumberGenerator.GetHexString(32);
        var expiry = new Timer(state => _ = EndAsync(token));
        running[token] = (session, expiry, idle);
        expiry.Change(idle, Timeout.InfiniteTimeSpan);

        var options = new CookieOptions { HttpOnly = true, Secure = context.Request.IsHttps, SameSite = SameSiteMode.Lax };
        context.Response.Cookies.Append(Cookie, token, options);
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
