using SafeTest.JavaScript.Serving;

namespace SafeTest.React.Tests.Serving;

[TestClass]
public class ProxyTests : SafePageTest
{
    [TestMethod]
    [DataRow("/api/motto")]
    [DataRow("/backend/motto")]
    public async Task A_call_through_Vites_proxy_reaches_the_app_and_its_overrides(string path)
    {
        Overrides.Motto.Today.Returns("Hush");
        await RenderAsync();

        Assert.AreEqual("Hush", await Page.EvaluateAsync<string>("async path => (await fetch(path)).text()", path));
    }

    [TestMethod]
    [DataRow("/api", "", "/api/people", "/people")]
    [DataRow("/api", "/", "/api/people", "/people")]
    [DataRow("/api/", "", "/api/people", "/people")]
    [DataRow("/api", "", "/api", "/")]
    [DataRow("/api", "/v2/api", "/api/people", "/v2/api/people")]
    public void A_rewritten_path_starts_with_one_slash(string prefix, string to, string path, string expected) =>
        Assert.AreEqual(expected, new ProxyRule(prefix, to).Rewrite(path).Value);
}
