namespace Crew.Tests;

[TestClass]
public class AppTests : SafePageTest
{
    [TestMethod]
    public async Task Lands_on_the_days_briefing()
    {
        var app = await RenderAsync();

        await Expect(Page).ToHaveTitleAsync("Today - Crew");
        await Expect(app.GetByRole(AriaRole.Heading, new() { Name = "Harbour Works" })).ToBeVisibleAsync();
        await Expect(app.GetByText("High at 16:40")).ToBeVisibleAsync();
    }

    [TestMethod]
    [DataRow("en", "Welcome aboard")]
    [DataRow("fr", "Bienvenue à bord")]
    [DataRow("he", "ברוכים הבאים")]
    public async Task Greets_in_the_visitors_language(string language, string greeting)
    {
        Overrides.Session.Language.Returns(language);

        var app = await RenderAsync();

        await Expect(app.GetByText(greeting)).ToBeVisibleAsync();
    }

    [TestMethod]
    public async Task Hides_ages_when_that_flag_is_off()
    {
        Overrides.Flags.Current.With(original => original() with { ShowAges = false });

        var app = await RenderAsync("/people");

        await Expect(app.GetByText("Amara Stone")).ToBeVisibleAsync();
        await Expect(app.GetByText("years")).ToHaveCountAsync(0);
    }
}
