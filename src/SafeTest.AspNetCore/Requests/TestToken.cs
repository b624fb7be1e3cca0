using Microsoft.AspNetCore.Http;
using SafeTest.Runtime;

namespace SafeTest.AspNetCore.Requests;

/// <summary>
/// How a request names its test. A browser says it in the User-Agent, which unlike a cookie goes with every request,
/// and unlike a header of our own causes no CORS preflight. Code in the test's process uses a header.
/// </summary>
internal static class TestToken
{
    public const string Header = "X-SafeTest";

    private const string Product = " SafeTest/";

    public static string UserAgent(string browsersOwn, TestScope test) => browsersOwn + Product + test.Token;

    public static bool IsOn(IHeaderDictionary headers) => headers.ContainsKey(Header) || headers.UserAgent.ToString().Contains(Product, StringComparison.Ordinal);

    /// <summary>Finds the request's token, and leaves the request as it would be without SafeTest.</summary>
    public static string? Take(IHeaderDictionary headers)
    {
        string? token = null;
        var agent = headers.UserAgent.ToString();
        if (agent.LastIndexOf(Product, StringComparison.Ordinal) is >= 0 and var start)
        {
            token = agent[(start + Product.Length)..];
            headers.UserAgent = agent[..start];
        }

        if (headers.Remove(Header, out var values))
        {
            token = values[^1];
        }

        return token;
    }
}
