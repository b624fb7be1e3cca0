using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Http;
using SafeTest.Core.Settings;
using SafeTest.Lifecycle;

namespace SafeTest.Configuration.Tests;

[TestClass]
public class ConnectionTests
{
    [TestMethod]
    public async Task Tests_fail_while_the_server_is_away_and_pass_when_it_is_back()
    {
        var port = FreePort();
        var settings = RunServer.Settings($"ws://127.0.0.1:{port}/secret-path?key=secret-key");
        var name = $"The browser server at ws://127.0.0.1:{port} (SAFETEST_BROWSER_SERVER)";

        Assert.StartsWith($"{name} cannot be reached (", await FailureAsync(settings));

        var first = await RunServer.StartAsync(port);
        Task waiting = null;
        List<Task> queued = [];
        var dropped = await Assert.ThrowsAsync<SafeTestException>(() => InnerTest.RunAsync(settings, async test =>
        {
            using (first)
            {
                waiting = test.Page.GetByText("never").ClickAsync();

                // Most of these are still waiting to be sent when the connection closes.
                queued.AddRange(Enumerable.Range(0, 2000).Select(_ => test.Page.EvaluateAsync("new Promise(() => {})")));
            }

            await Task.WhenAll([waiting, .. queued]);
        }));
        Assert.StartsWith($"{name} closed the connection during this test", dropped.Message);
        Assert.IsTrue(queued.TrueForAll(call => call.IsFaulted));
        Assert.DoesNotContain("secret-", $"{waiting.Exception.InnerException}");

        using var second = await RunServer.StartAsync(port);
        await InnerTest.RunAsync(settings, async test => Assert.AreEqual(2, await test.Page.EvaluateAsync<int>("1 + 1")));
    }

    [TestMethod]
    [DataRow("Authorization: Bearer secret-one\r\n X-Team : a:b ", 401, "Check the key")]
    [DataRow("{'Authorization': 'Bearer secret-one', 'X-Team': 'a:b'}", 429, "a browser free")]
    public async Task A_grid_gets_the_headers_and_its_refusal_shows_no_secret(string headers, int status, string advice)
    {
        var (request, message) = await RefusedAsync(status, address =>
        [
            ("SAFETEST_BROWSER_SERVER", $"{address}/secret-two?token=secret-three"),
            ("SAFETEST_BROWSER_SERVER_HEADERS", headers),
            ("Playwright.LaunchOptions.FirefoxUserPrefs", "{'é': 1}"),
            ("Playwright.LaunchOptions.Env", "{'KEY': 'local'}"),
            ("BROWSER", "firefox"),
        ]);

        Assert.AreEqual(("Bearer secret-one", "a:b", "<loopback>", "firefox"), (request["Authorization"], request["X-Team"], request["x-playwright-proxy"], request["x-playwright-browser"]));
        Assert.AreEqual("""{"firefoxUserPrefs":{"\u00E9":1},"headless":true,"slowMo":0}""", request["x-playwright-launch-options"]);
        Assert.Contains($"refused the connection with HTTP {status}.", message);
        Assert.Contains(advice, message);
        Assert.DoesNotContain("secret-", message);
    }

    [TestMethod]
    public async Task The_variables_of_Playwrights_service_lead_to_it()
    {
        var (request, _) = await RefusedAsync(403, address =>
            [("PLAYWRIGHT_SERVICE_URL", address), ("PLAYWRIGHT_SERVICE_ACCESS_TOKEN", "abc"), ("PLAYWRIGHT_SERVICE_RUN_ID", "run 1"), ("PLAYWRIGHT_SERVICE_EXPOSE_NETWORK", "*.test")]);

        Assert.AreEqual(("Bearer abc", "*.test", "?os=linux&runId=run%201&api-version=2023-10-01-preview"), (request["Authorization"], request["x-playwright-proxy"], request["query"]));
    }

    [TestMethod]
    public async Task A_server_that_never_answers_runs_into_the_launch_timeout()
    {
        using var silent = new TcpListener(IPAddress.Loopback, 0);
        silent.Start();

        Assert.Contains("gave no browser within 50 ms", await FailureAsync([("SAFETEST_BROWSER_SERVER", $"ws://{silent.LocalEndpoint}"), ("Playwright.LaunchOptions.Timeout", "50")]));
    }

    [TestMethod]
    [DataRow("http://127.0.0.1:1/?key=secret", "", "starts with ws:// or wss://")]
    [DataRow("secret", "", "starts with ws:// or wss://")]
    [DataRow("ws://127.0.0.1:1", "secret", "lines of 'Name: value'")]
    [DataRow("ws://127.0.0.1:1", "a: secret é", "in ASCII")]
    [DataRow("ws://127.0.0.1:1", "a: secret\nA: secret", "each name once")]
    [DataRow("ws://127.0.0.1:1", "{\"a\": \"secret", "Set it to JSON")]
    public void A_wrong_address_or_header_is_not_repeated(string address, string headers, string advice)
    {
        var settings = new SettingsReader(
            [SettingSource.Of("a file", () => [new("SAFETEST_BROWSER_SERVER", address), new("SAFETEST_BROWSER_SERVER_HEADERS", headers)])]);

        var error = Assert.ThrowsExactly<SafeTestException>(() => settings.Browser());

        Assert.Contains(advice, error.Message);
        Assert.DoesNotContain("secret", error.Message);
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private static async Task<string> FailureAsync((string, string)[] settings)
    {
        var error = await Assert.ThrowsAsync<SafeTestException>(() => InnerTest.RunAsync(settings, test => test.NewContextAsync()));
        Assert.IsNull(error.InnerException);
        return error.Message;
    }

    // The grid answers with all that it was sent.
    private static async Task<(Dictionary<string, string> Request, string Message)> RefusedAsync(int status, Func<string, (string, string)[]> settings)
    {
        Dictionary<string, string> request = null;
        await using var grid = await StandIn.StartAsync(context =>
        {
            request = context.Request.Headers.ToDictionary(header => header.Key, header => header.Value.ToString(), StringComparer.OrdinalIgnoreCase);
            request["query"] = context.Request.QueryString.Value;
            context.Response.StatusCode = status;
            return context.Response.WriteAsync(string.Join(" ", request.Values));
        });

        var message = await FailureAsync(settings(grid.Urls.Single().Replace("http", "ws", StringComparison.Ordinal)));
        return (request, message);
    }
}
