namespace Benchmarks;

/// <summary>What every contender with a browser does once its component is there.</summary>
internal static class Scenario
{
    public static string Quote(int number) => $"Quote {number}";

    public static async Task ClickAndAssertAsync(IPage page, int number)
    {
        await page.GetByRole(AriaRole.Button, new() { Name = "Next" }).ClickAsync();
        await Assertions.Expect(page.Locator("blockquote")).ToHaveTextAsync(Quote(number));
    }
}
