using ServerApp.Components;

namespace Scenarios;

/// <summary>When a test that may reuse a page gets a new one.</summary>
[TestClass]
[TestCategory("Reuse")]
public class NewPageScenarios : OnePageTest
{
    private static readonly Dictionary<string, Func<IPage, Task>> Deeds = new()
    {
        ["Playwright cannot undo its call of emulateMedia"] = page => page.EmulateMediaAsync(new() { Media = Media.Print }),
        ["Playwright cannot undo its call of clockSetFixedTime"] = page => page.Clock.SetFixedTimeAsync("2020-01-01"),
        ["Playwright cannot undo its call of addStyleTag"] = page => page.AddStyleTagAsync(new() { Url = "app.css" }),
        ["it left a key or a mouse button down"] = page => page.Keyboard.DownAsync("Shift"),
        ["it did not await its call of click"] = page => Task.WhenAny(page.GetByText("Never").ClickAsync(), page.TitleAsync()),
        ["a JavaScript timer that it started was still running"] = page => page.EvaluateAsync("void setInterval(() => fetch('api/greeting'), 60000)"),
        ["it used IndexedDB or the Cache API"] = page => page.EvaluateAsync("void indexedDB.open('drafts')"),
        ["it left a <dialog> in the body"] = page => page.EvaluateAsync("document.body.appendChild(document.createElement('dialog')).showModal()"),
        ["it opened another page"] = page => page.RunAndWaitForPopupAsync(() => page.EvaluateAsync("void open('about:blank')")),
        ["a request that it made was still unanswered"] = async page =>
        {
            await page.RouteAsync("**/never", _ => { });
            await page.EvaluateAsync("void fetch('never')");
        },
    };

    public static IEnumerable<string> Reasons => Deeds.Keys;

    [TestMethod]
    [DynamicData(nameof(Reasons))]
    public async Task What_cannot_be_undone_costs_the_page_and_the_output_says_why(string reason)
    {
        var output = await RunAsync(async test =>
        {
            await MountAsync(test, isNew: true);
            await Deeds[reason](test.Page);
        });

        Assert.AreEqual($"SafeTest: [ReusePage] could not keep this test's page, since {reason}.", output.Single());
    }

    [TestMethod]
    public async Task A_failed_test_and_a_crashed_one_leave_no_page_behind()
    {
        await Assert.ThrowsAsync<FormatException>(() => RunAsync(async test =>
        {
            await MountAsync(test, isNew: true);
            throw new FormatException();
        }));
        await Assert.ThrowsAsync<AppCrashedException>(() => RunAsync(async test =>
        {
            await MountAsync(test, isNew: true);
            await test.RenderAsync<Bomb>(p => p.Add(b => b.AtStart, true));
        }));

        await RunAsync(test => MountAsync(test, isNew: true));
    }

    [TestMethod]
    public async Task Other_options_or_services_get_a_page_of_their_own_and_leave_the_kept_one_alone()
    {
        await RunAsync(test => MountAsync(test, isNew: true));

        await RunAsync(async test =>
        {
            test.ReplaceService(new Cart { Items = { "mine" } });
            await Expect(await test.RenderAsync<CartView>()).ToHaveTextAsync("mine");
            Assert.IsTrue(await IsInNewDocumentAsync(test));
        });
        Locale = "de-DE";
        await RunAsync(test => MountAsync(test, isNew: true));

        Locale = "en-US";
        await RunAsync(test => MountAsync(test, isNew: false));
    }

    [TestMethod]
    public async Task A_test_that_signs_in_is_that_user_and_the_next_one_is_not()
    {
        await RunAsync(test => MountAsync(test, isNew: true));

        await RunAsync(async test =>
        {
            await test.Context.APIRequest.GetAsync("/api/sign-in/Ada");
            await Expect(await test.RenderAsync<Visitor>()).ToHaveTextAsync("Ada");
        });

        await RunAsync(async test => await Expect(await test.RenderAsync<Visitor>()).ToHaveTextAsync("nobody"));
    }

    [TestMethod]
    public async Task An_override_that_the_document_itself_calls_is_neither_missed_nor_passed_on()
    {
        await RunAsync(test => MountAsync(test, isNew: true));

        var output = await RunAsync(async test =>
        {
            Overrides.App.Language.Returns("nl");
            await test.RenderAsync<Stepper>();
            await Expect(test.Page.Locator("html")).ToHaveAttributeAsync("lang", "nl");
        });

        Assert.Contains("the page calls Overrides.App.Language as it loads", output.Single());
        await RunAsync(async test =>
        {
            await MountAsync(test, isNew: false);
            await Expect(test.Page.Locator("html")).ToHaveAttributeAsync("lang", "en");
        });
    }

    [TestMethod]
    public async Task A_request_of_the_page_has_the_overrides_of_the_test_that_has_it_now()
    {
        foreach (var greeting in new[] { "first", "second" })
        {
            await RunAsync(async test =>
            {
                Overrides.Texts.Greeting.Returns(greeting);
                await MountAsync(test, isNew: greeting == "first");
                Assert.AreEqual(greeting, await test.Page.EvaluateAsync<string>("fetch('api/relay').then(response => response.text())"));
            });
        }
    }

    [TestMethod]
    public async Task A_late_call_of_an_overridden_member_is_named_in_the_output()
    {
        var topic = Guid.NewGuid().ToString();
        await RunAsync(test => ClickAsync(test, "Wait", "waiting"));

        var output = await RunAsync(test =>
        {
            Overrides.Texts.Greeting.Returns("second");
            return ClickAsync(test, "Release", "then second");
        });

        Assert.Contains("an earlier test left running in this reused page called Overrides.Texts.Greeting, and got the real member", output.Single());

        async Task ClickAsync(OtherTest test, string button, string status)
        {
            var view = await test.RenderAsync<Straggler>(p => p.Add(s => s.Topic, topic));
            await view.GetByText(button).ClickAsync();
            await Expect(view.Locator("p")).ToContainTextAsync(status);
        }
    }

    private static async Task MountAsync(OtherTest test, bool isNew)
    {
        await test.RenderAsync<Stepper>();
        Assert.AreEqual(isNew, await IsInNewDocumentAsync(test));
    }
}
