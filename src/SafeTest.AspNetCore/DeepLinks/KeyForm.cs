using System.Globalization;
using Microsoft.AspNetCore.Http;
using SafeTest.AspNetCore.Security;

namespace SafeTest.AspNetCore.DeepLinks;

/// <summary>Lets a person who has the key use the deep links of a deployed app. The key is posted once, and a signed cookie stands for it.</summary>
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

    /// <summary>Whether a route is the form's, or that of its styles, which for a stranger exist nowhere else.</summary>
    public bool IsAt(HttpContext context, string route) =>
        key.Value is { } secret && (SharedKey.AreEqual(route, secret.FormRoute) | SharedKey.AreEqual(route, secret.FormRoute + ".css")) && key.AcceptsTransport(context);

    public async Task ServeAsync(HttpContext context, string route)
    {
        var (request, secret) = (context.Request, key.Value!);
        if (route != secret.FormRoute)
        {
            await DeepLinkPages.StylesAsync(context);
            return;
        }

        var isPosted = HttpMethods.IsPost(request.Method) && request.HasFormContentType;
        if (!isPosted || !secret.Matches((await request.ReadFormAsync())["key"].ToString().Trim()))
        {
            await DeepLinkPages.KeyAsync(context, route, isWrong: isPosted);
            return;
        }

        var until = (DateTimeOffset.UtcNow + PassLife).ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture);
        context.Response.Cookies.Append(Cookie, $"{until}.{secret.Sign($"pass {until}")}", new() { HttpOnly = true, Secure = request.IsHttps, SameSite = SameSiteMode.Lax, MaxAge = PassLife });
        context.Response.Redirect($"{request.PathBase}/_safetest");
    }
}
