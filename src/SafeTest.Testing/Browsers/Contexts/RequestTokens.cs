using System.Text.Json;
using Microsoft.Playwright;
using SafeTest.Apps;
using SafeTest.AspNetCore.Requests;
using SafeTest.Browsers.Driver;
using SafeTest.Runtime;

namespace SafeTest.Browsers.Contexts;

/// <summary>Names the test in those of Playwright's requests that would go without its context's user agent.</summary>
internal static class RequestTokens
{
    /// <summary>Gives a Playwright whose request contexts name the calling test in each request to the app.</summary>
    public static IPlaywright AddTo(IPlaywright playwright)
    {
        var requests = Decorator.Of(playwright.APIRequest, (method, arguments) =>
            method == nameof(IAPIRequest.NewContextAsync) ? NewContextAsync(playwright, (APIRequestNewContextOptions?)arguments[0]) : null);
        return Decorator.Of(playwright, (method, _) => method == $"get_{nameof(IPlaywright.APIRequest)}" ? requests : null);
    }

    /// <summary>Adds the token to any <c>User-Agent</c> header that a test gives to a context, a page, a request or a route.</summary>
    public static void KeepIn(IBrowserContext context, TestScope owner) => DriverCalls.Listen(context, call =>
    {
        if (call.Method is "setExtraHTTPHeaders" or "fetch" or "continue" && call["headers"] is not null)
        {
            SetHeaders(call, WithToken(HeadersOf(call), owner));
        }
    });

    public static IEnumerable<KeyValuePair<string, string>> WithToken(IEnumerable<KeyValuePair<string, string>> headers, TestScope owner) =>
        [.. headers.Select(header => IsUserAgent(header.Key) ? new(header.Key, TestToken.UserAgent(header.Value, owner)) : header)];

    private static bool IsUserAgent(string header) => header.Equals("User-Agent", StringComparison.OrdinalIgnoreCase);

    private static async Task<IAPIRequestContext> NewContextAsync(IPlaywright playwright, APIRequestNewContextOptions? options)
    {
        var creator = TestScope.Current;
        if (!PlaywrightInternals.AreKnown && creator is not null)
        {
            options = new(options!) { ExtraHTTPHeaders = [.. options?.ExtraHTTPHeaders ?? [], new(TestToken.Header, creator.Token)] };
        }

        Uri.TryCreate(options?.BaseURL, UriKind.Absolute, out var root);
        var context = await playwright.APIRequest.NewContextAsync(options).ConfigureAwait(false);

        // Call by call, since tests may share a request context. In one of Playwright's callbacks, no test is current.
        DriverCalls.Listen(context, call =>
        {
            if (call.Method == "fetch" && (TestScope.Current ?? creator) is { } test)
            {
                call.Preparation = () => NameAsync(test, call, Resolve(root, call["url"] as string));
            }
        });
        return context;
    }

    private static async Task NameAsync(TestScope test, DriverCall call, Uri? url)
    {
        await test.Feature<AppLinking>().EnsureAsync().ConfigureAwait(false);
        if (SelfCalls.IsApp(url))
        {
            SetHeaders(call, [.. HeadersOf(call), new(TestToken.Header, test.Token)]);
        }
    }

    private static Uri? Resolve(Uri? root, string? url)
    {
        if (!Uri.TryCreate(url, UriKind.RelativeOrAbsolute, out var given) || root is null)
        {
            return given;
        }

        return Uri.TryCreate(root, given, out var whole) ? whole : given;
    }

    // Playwright's own type for a header is not public.
    private static IEnumerable<KeyValuePair<string, string>> HeadersOf(DriverCall call)
    {
        var headers = JsonSerializer.SerializeToElement(call["headers"] ?? Array.Empty<object>(), JsonSerializerOptions.Web);
        return from header in headers.EnumerateArray()
               select KeyValuePair.Create(header.GetProperty("name").ToString(), header.GetProperty("value").ToString());
    }

    private static void SetHeaders(DriverCall call, IEnumerable<KeyValuePair<string, string>> headers) =>
        call.Arguments["headers"] = headers.Select(header => new { name = header.Key, value = header.Value }).ToArray();
}
