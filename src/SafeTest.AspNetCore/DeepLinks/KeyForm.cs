using System.Globalization;
using Microsoft.AspNetCore.Http;
using SafeTest.AspNetCore.Security;

namespace SafeTest.AspNetCore.DeepLinks;

/// <summary>
/// Lets a person who has the key use the deep links of a deployed app. They post the key once, and get a signed cookie in its place.
/// </summary>
internal sealed class KeyForm(AppKey key)
{
    private const string Cookie = ".SafeTest.Pass";

    private static readonly TimeSpan PassLife = TimeSpan.FromHours(8);

    public bool Admits(HttpContext context) =>
        key.Value is { } secret
        && context.Request.Cookies[Cookie]?.Split('.') is [var until, var signature]
        && SharedKey.AreEqual(signature, secret.Sign($"pass {until}"))
        && long.Parse(until, CultureInfo.InvariantCulture) > DateTimeOffset.UtcNow.ToUnixTimeSeconds()
        && key.AcceptsTransport(context);

    /// <summary>Whether a route is the form or its style sheet. A caller without the key cannot get the styles anywhere else.</summary>
    public bool IsAt(HttpContext context, string route)
    {
        if (key.Value is not { } secret)
        {
            return false;
        }

        // Both comparisons always run, so that the time taken gives nothing away.
        var isForm = SharedKey.AreEqual(route, secret.FormRoute);
        var isStyles = SharedKey.AreEqual(route, secret.FormRoute + ".css");
        return (isForm || isStyles) && key.AcceptsTransport(context);
    }

    public async Task ServeAsync(HttpContext context, string route)
    {
        var request = context.Request;
        var secret = key.Value!;
        if (route != secret.FormRoute)
        {
            await DeepLinkPages.StylesAsync(context);
            return;
        }

        var isPosted = HttpMethods.IsPost(request.Method) && request.HasFormContentType;
        if (!isPosted || !secret.Matches(await ReadKeyAsync(request)))
        {
            await DeepLinkPages.KeyAsync(context, route, isWrong: isPosted);
            return;
        }

        var until = (DateTimeOffset.UtcNow + PassLife).ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture);
        var signature = secret.Sign($"pass {until}");
        var options = new CookieOptions { HttpOnly = true, Secure = request.IsHttps, SameSite = SameSiteMode.Lax, MaxAge = PassLife };
        context.Response.Cookies.Append(Cookie, $"{until}.{signature}", options);
        context.Response.Redirect($"{request.PathBase}/_safetest");
    }

    private static async Task<string> ReadKeyAsync(HttpRequest request)
    {
        var form = await request.ReadFormAsync();
        return form["key"].ToString().Trim();
    }
}
