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

    /// <param name="agent">The browser's own, or one that the test has made from that of a request, with the token in it.</param>
    /// <param name="test">The test.</param>
    public static string UserAgent(string agent, TestScope test) =>
        agent.Replace(Product + test.Token, "", StringComparison.Ordinal) + Product + test.Token;

    public static bool IsOn(IHeaderDictionary headers) => headers.ContainsKey(Header) || IsIn(headers.UserAgent);

    public static bool IsIn(string? userAgent) => userAgent?.Contains(Product, StringComparison.Ordinal) == true;

    /// <summary>Finds the request's token, and leaves the request as it would be without SafeTest.</summary>
    public static string? Take(IHeaderDictionary headers)
    {
        string? token = null;
        var agent = headers.UserAgent.ToString();
        var start = agent.LastIndexOf(Product, StringComparison.Ordinal);
        if (start >= 0)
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
