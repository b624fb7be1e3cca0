namespace Crew.Tests;

[TestClass]
public class PeopleTests : SafePageTest
{
    [TestMethod]
    public async Task Shows_a_spinner_until_people_arrive()
    {
        var fetch = Overrides.PeopleApi.FetchAsync.Pending();
        var view = await RenderAsync<People>();
        await Expect(view.GetByText("Loading")).ToBeVisibleAsync();

        fetch.Resolve([new("Foo", 23)]);
        await Expect(view.GetByText("Foo")).ToBeVisibleAsync();
        await Expect(Overrides.PeopleApi.FetchAsync).ToHaveBeenCalledWithAsync(1);
    }

    [TestMethod]
    public async Task Lists_the_people_of_each_page()
    {
        Overrides.PeopleApi.FetchAsync.With(async (original, page, cancellation) => [new($"Person on page {page}", 30)]);
        var view = await RenderAsync<People>();

        await view.GetByText("Next").ClickAsync();

        await Expect(view.GetByRole(AriaRole.Listitem)).ToContainTextAsync("Person on page 2");
    }

    [TestMethod]
    public async Task Offers_to_try_again_when_the_directory_fails()
    {
        Overrides.PeopleApi.FetchAsync.Throws(new HttpRequestException("503"));
        var view = await RenderAsync<People>();
        await Expect(view.GetByRole(AriaRole.Alert)).ToContainTextAsync("not answering");

        Overrides.PeopleApi.FetchAsync.Returns([new("Foo", 23)]);
        await view.GetByText("Try again").ClickAsync();

        await Expect(view.GetByText("Foo")).ToBeVisibleAsync();
    }
}
