using System.Reflection;
using Microsoft.Playwright.MSTest;

namespace SafeTest.Configuration.Tests;

[TestClass]
public class BaseClassTests
{
    private const BindingFlags Inherited = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.FlattenHierarchy;

    [TestMethod]
    public void Has_each_member_of_Playwrights_but_those_that_the_runner_calls()
    {
        static IEnumerable<string> Members(Type type) => type.GetMethods(Inherited)
            .Where(method => (method.IsPublic || method.IsFamily) && !method.IsDefined(typeof(TestInitializeAttribute)) && !method.IsDefined(typeof(TestCleanupAttribute)))
            .Select(method => $"{(method.IsVirtual ? "virtual " : "")}{method}");

        Assert.AreEqual("", string.Join("\n", Members(typeof(PageTest)).Except(Members(typeof(SafePageTest)))));
        Assert.AreEqual(typeof(SafePageTest), typeof(OnSafeTest.CheckoutTests).BaseType);
    }

    [TestMethod]
    public Task The_names_of_browsers_still_compile_on_the_property_that_hides_them() => InnerTest.RunAsync([("BROWSER", "WebKit")], test =>
    {
        Assert.AreEqual(("webkit", "chromium", "firefox"), (test.BrowserType.Name, test.BrowserType.Chromium, test.BrowserType.Firefox));
        Assert.AreEqual(test.BrowserType.Webkit, test.BrowserName);
        return Task.CompletedTask;
    });

    [TestMethod]
    public Task Actions_and_navigations_have_the_limits_of_the_settings() => InnerTest.RunAsync([("Playwright.ActionTimeout", "11"), ("Playwright.NavigationTimeout", "12")], async test =>
    {
        Assert.Contains("Timeout 11ms", (await Assert.ThrowsAsync<TimeoutException>(() => test.Page.GetByText("never").ClickAsync())).Message);
        Assert.Contains("Timeout 12ms", (await Assert.ThrowsAsync<TimeoutException>(() => test.Page.WaitForURLAsync("**/never"))).Message);
    });

    [TestMethod]
    public Task A_channel_that_does_not_launch_is_not_replaced_by_another_browser() => InnerTest.RunAsync([], async test =>
    {
        test.Launch = new() { Channel = "chrome-nightly" };

        var error = await Assert.ThrowsAsync<SafeTestException>(() => test.NewContextAsync());

        Assert.Contains("Channel is 'chrome-nightly', which did not launch", error.Message);
    });

    [TestMethod]
    public async Task Running_tests_have_different_workers_and_a_failure_disposes_of_the_services()
    {
        var service = new MemoryStream();

        await Assert.ThrowsAsync<InvalidOperationException>(() => InnerTest.RunAsync([], async outer =>
        {
            await outer.RegisterService("stream", () => Task.FromResult(service));
            await InnerTest.RunAsync([], inner => Task.Run(() => Assert.AreNotEqual(outer.WorkerIndex, inner.WorkerIndex)));
            throw new InvalidOperationException();
        }));

        Assert.IsFalse(service.CanRead);
    }
}
