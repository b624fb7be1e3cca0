using System.Net;

namespace Scenarios;

[TestClass]
public class BridgeScenarios : SafePageTest
{
    [TestMethod]
    public async Task A_load_more_list_fails_and_then_recovers()
    {
        var view = await RenderAsync<LoadMore>();
        var page = 1;
        Assert.IsTrue(await BridgeAsync((LoadMore list) => list.LoadMoreAsync(page)));

        Overrides.Catalog.LoadAsync.Throws(new HttpRequestException("down", null, HttpStatusCode.BadGateway));
        Assert.IsFalse(await BridgeAsync((LoadMore list) => list.LoadMoreAsync(page + 1)));
        await Expect(view.GetByRole(AriaRole.Status)).ToHaveTextAsync("failed with BadGateway");

        var load = Overrides.Catalog.LoadAsync.Pending();
        var loading = BridgeAsync((LoadMore list) => list.LoadMoreAsync(page + 1));
        await Expect(view.GetByRole(AriaRole.Status)).ToHaveTextAsync("loading");
        load.Resolve([new("tea", 2)]);

        Assert.IsTrue(await loading);
        await Expect(view.Locator("li")).ToHaveTextAsync(["real product 1", "tea"]);
        Assert.AreEqual(new Product("tea", 2), await BridgeAsync((LoadMore list) => list.Loaded.Last()));
    }

    // It fills the cart, a scoped service, which in a reused page the next test would find.
    [TestMethod]
    [ReusePage(false)]
    public async Task A_bridge_reaches_a_service_and_says_what_goes_wrong()
    {
        var view = await RenderAsync<Card>(p => p.AddChildContent<CartView>().AddChildContent<CartView>());

        await BridgeAsync((Cart cart) => cart.Add("tea"));

        await Expect(view.Locator("p")).ToHaveTextAsync(["tea", "tea"]);
        Assert.AreEqual(1, await BridgeAsync((Cart cart) => cart.CountAsync()));
        Assert.AreEqual(3, await BridgeAsync((Cart cart) => cart.Items[0].Length));
        Assert.AreEqual("The cart is empty.", (await Assert.ThrowsAsync<InvalidOperationException>(() => BridgeAsync((Cart cart) => cart.CheckOutAsync()))).Message);
        Assert.Contains("has 2 components of type CartView", (await Assert.ThrowsAsync<InvalidOperationException>(() => BridgeAsync((CartView one) => one.ToString()))).Message);
        Assert.Contains("no rendered component or service of type Stepper", (await Assert.ThrowsAsync<SafeTestException>(() => BridgeAsync((Stepper stepper) => stepper.Value))).Message);
    }

    [TestMethod]
    public async Task Scoped_transient_and_keyed_services_can_be_replaced_but_not_inside_a_singleton()
    {
        var mailer = new FakeMailer();
        ReplaceService<IMailer>(mailer);
        ReplaceService<IStamp>(new Stamp("my stamp"));
        ReplaceService<IStamp>("airmail", new Stamp("my airmail stamp"));

        var view = await RenderAsync<Mailbox>();

        await Expect(view.Locator("p")).ToHaveTextAsync(["pretended", "my stamp", "real stamp", "my airmail stamp"]);
        Assert.AreEqual("Ada", mailer.Sent.Single());
    }

    private sealed class FakeMailer : IMailer
    {
        public List<string> Sent { get; } = [];

        public async Task<string> SendAsync(string to)
        {
            await Task.Yield();
            Sent.Add(to);
            return "pretended";
        }
    }
}
