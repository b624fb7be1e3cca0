namespace SafeTest.Configuration.Tests.Support;

public class Setup : SafeTestSetup
{
    public override void Configure(SafeTestOptions options)
    {
        options.Settings["Playwright.LaunchOptions.SlowMo"] = "0";
        options.Settings["Playwright.ExpectTimeout"] = "10000";
        options.AfterTest(HangingTest.AfterTestAsync);
    }
}
