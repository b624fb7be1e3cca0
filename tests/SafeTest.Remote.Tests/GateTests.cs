using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting.Internal;
using SafeTest.AspNetCore.DeepLinks;
using SafeTest.AspNetCore.Security;

namespace SafeTest.Remote.Tests;

/// <summary>These decide on made-up requests and addresses, and open no socket.</summary>
[TestClass]
public class GateTests
{
    private const string TrustedProxy = "192.0.2.1";

    [TestMethod]
    [DataRow("127.0.0.1", true)]
    [DataRow("::1", true)]
    [DataRow("::ffff:127.0.0.1", true)]
    [DataRow("192.0.2.7", false)]
    [DataRow("::ffff:192.0.2.7", false)]
    [DataRow(null, false)]
    public void A_developers_deep_links_are_for_a_caller_on_loopback_whatever_its_Host_header_says(string caller, bool isAdmitted) =>
        Assert.AreEqual(isAdmitted, DeepLinkGate.Admits(Request("http", caller), new HostingEnvironment { EnvironmentName = "Development" }));

    [TestMethod]
    [DataRow("https", "192.0.2.7", null, null, true)]
    [DataRow("http", "127.0.0.1", null, null, true)]
    [DataRow("http", "127.0.0.1", "https", "192.0.2.7", true)]
    [DataRow("http", "127.0.0.1", "http", "127.0.0.1", true)]
    [DataRow("http", TrustedProxy, "https", "192.0.2.7", true)]
    [DataRow("http", "192.0.2.7", null, null, false)]
    [DataRow("http", "192.0.2.7", "https", "127.0.0.1", false)]
    [DataRow("http", "127.0.0.1", "http", "192.0.2.7", false)]
    [DataRow("http", "127.0.0.1", null, "192.0.2.7, 127.0.0.1", false)]
    [DataRow("http", TrustedProxy, "http", "192.0.2.7", false)]
    public void The_app_takes_a_key_only_over_HTTPS_or_loopback(string scheme, string caller, string forwardedScheme, string forwardedFor, bool isTaken)
    {
        var context = Request(scheme, caller);
        (context.Request.Headers["X-Forwarded-Proto"], context.Request.Headers["X-Forwarded-For"]) = (forwardedScheme, forwardedFor);

        Assert.AreEqual(isTaken, Transport.IsConfidential(context));
        Assert.AreEqual(scheme, context.Request.Scheme);
    }

    [TestMethod]
    public void A_caller_on_loopback_that_speaks_HTTP_1_0_is_taken_for_a_proxy()
    {
        var context = Request("http", "127.0.0.1");
        context.Request.Protocol = HttpProtocol.Http10;

        Assert.IsFalse(DeepLinkGate.Admits(context, new HostingEnvironment { EnvironmentName = "Development" }));
        Assert.IsFalse(Transport.IsConfidential(context));

        context.Request.Headers["X-Forwarded-Proto"] = "https";
        Assert.IsTrue(Transport.IsConfidential(context));
    }

    [TestMethod]
    [DataRow("https://shop.example", "https", "shop.example:443", false)]
    [DataRow("https://shop.example", "wss", "SHOP.example", false)]
    [DataRow("http://shop.example", "https", "shop.example", true)]
    [DataRow("https://shop.example.other.example", "https", "shop.example", true)]
    [DataRow("http://localhost", "https", "shop.example", true)]
    public void Behind_a_proxy_the_apps_origin_is_the_one_in_the_browser(string origin, string scheme, string host, bool isOther)
    {
        var request = Request("http", "127.0.0.1").Request;
        (request.Headers.Origin, request.Headers["X-Forwarded-Proto"], request.Headers["X-Forwarded-Host"]) = (origin, scheme, host);

        Assert.AreEqual(isOther, RequestSource.IsFromOtherOrigin(request));
    }

    [TestMethod]
    [DataRow("https://shop.example/", true)]
    [DataRow("http://localhost:5000/", true)]
    [DataRow("http://[::1]:5000/", true)]
    [DataRow("http://shop.example/", false)]
    [DataRow("http://localhost.shop.example/", false)]
    [DataRow("http://192.0.2.7/", false)]
    public void The_tests_send_a_key_only_over_HTTPS_or_loopback(string url, bool isSent) => Assert.AreEqual(isSent, SharedKey.MayTravelTo(new(url)));

    private static DefaultHttpContext Request(string scheme, string caller) => new()
    {
        Request = { Scheme = scheme, Host = new("localhost") },
        Connection = { RemoteIpAddress = caller is null ? null : IPAddress.Parse(caller) },
        RequestServices = new ServiceCollection().Configure<ForwardedHeadersOptions>(options =>
        {
            options.ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto;
            options.KnownProxies.Add(IPAddress.Parse(TrustedProxy));
        }).BuildServiceProvider(),
    };
}
