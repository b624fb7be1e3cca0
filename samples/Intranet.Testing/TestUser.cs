using Microsoft.Playwright;

namespace Intranet.Testing;

/// <summary>An account that exists for one test run.</summary>
public sealed record TestUser(string Name, string Password, string Role)
{
    /// <summary>Fills in the provider's form, which the page has to be showing.</summary>
    public async Task SignInAsync(IPage page)
    {
        await page.GetByLabel("User").FillAsync(Name);
        await page.GetByLabel("Password").FillAsync(Password);
        await page.GetByRole(AriaRole.Button, new() { Name = "Sign in" }).ClickAsync();
    }
}
