using Microsoft.AspNetCore.Builder;

namespace SafeTest.Hosting.Tests;

/// <summary>These hold in every container. <see cref="OtherProcessTests"/> runs them again in Autofac and Lamar.</summary>
[TestClass]
public class ContainerTests : SafePageTest
{
    [TestMethod]
    public async Task A_test_that_replaces_nothing_sees_the_services_of_an_app_without_SafeTest()
    {
        string[] questions =
            ["mailer", "stock", "price", "audit", "food", "fuel", "rate", "taxes", "rules", "stores", "checkout", "sharing", "ledger", "handler"];
        _ = AppUrl;

        // Under another name, a host gets no hooks.
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions { ApplicationName = GetType().Assembly.GetName().Name });
        Wiring.AddTo(builder);
        await using var plain = builder.Build();
        await using var scope = plain.Services.CreateAsyncScope();

        foreach (var question in questions)
        {
            Assert.AreEqual(Questions.Ask(question, scope.ServiceProvider), await this.AskAsync(question), question);
        }
    }

    [TestMethod]
    public async Task A_replacement_takes_the_place_of_a_service_and_its_decorators_for_one_test()
    {
        ReplaceService<IStock>(new Fake());
        ReplaceService<IPrice>(new Fake());
        ReplaceService<IAudit>(new Fake());

        Assert.AreEqual("fake", await this.AskAsync("stock"));
        Assert.AreEqual("fake", await this.AskAsync("audit"));
        Assert.AreEqual("fake, tax food, store of Int32", await this.AskAsync("checkout"));
        await OtherTest.RunAsync(async other =>
        {
            Assert.StartsWith("logged ", await other.AskAsync("stock"));
            Assert.AreEqual("discount on real", await other.AskAsync("price"));
        });
    }

    [TestMethod]
    public async Task A_keyed_service_is_replaced_under_its_key_alone()
    {
        ReplaceService<ITax>("food", new Fake());
        ReplaceService<IRate>(Region.North, _ => new Fake("made"));

        Assert.AreEqual("discount on real, fake, store of Int32", await this.AskAsync("checkout"));
        Assert.AreEqual("tax fuel", await this.AskAsync("fuel"));
        Assert.AreEqual("made", await this.AskAsync("rate"));
    }

    [TestMethod]
    public async Task In_a_list_a_replacement_takes_the_place_of_the_last_registration()
    {
        ReplaceService<IRule>(new Fake());
        ReplaceService<IStore<int>>(new Fake());

        Assert.AreEqual("real, fake", await this.AskAsync("rules"));
        Assert.AreEqual("archive of Int32, fake", await this.AskAsync("stores"));
        Assert.AreEqual("store of Boolean", await this.AskAsync("other-store"));
    }

    [TestMethod]
    public async Task A_replacement_has_the_lifetime_of_the_service_and_is_disposed_with_its_scope()
    {
        var made = new List<Fake>();
        ReplaceService<IMailer>(_ => new Fake());
        ReplaceService<ILedger>(_ =>
        {
            made.Add(new Fake());
            return made[^1];
        });

        using (var scope = AppServices.CreateScope())
        {
            Assert.AreSame(scope.ServiceProvider.GetService<ILedger>(), scope.ServiceProvider.GetService<ILedger>());
            Assert.AreSame(made.Single(), scope.ServiceProvider.GetService<ILedger>());
            Assert.AreNotSame(scope.ServiceProvider.GetService<IMailer>(), scope.ServiceProvider.GetService<IMailer>());
        }

        Assert.StartsWith("fake", await this.AskAsync("ledger"));
        CollectionAssert.AreEqual(new List<int> { 1, 1 }, made.ConvertAll(fake => fake.Disposals));
    }

    [TestMethod]
    public async Task A_singleton_gets_the_real_service_and_the_output_says_so()
    {
        var output = await OtherTest.RunAsync(async first =>
        {
            first.ReplaceService<IMailer>(new Fake());
            Assert.AreEqual("real", await first.AskAsync("notifier"));
        });

        Assert.AreEqual("real", await this.AskAsync("notifier"));
        Assert.Contains("ReplaceService<IMailer> was set and never used. Only a singleton", output.Single());
    }

    [TestMethod]
    [DataRow("keeper", "discount on real")]
    [DataRow("handler", "real")]
    public async Task What_outlives_a_test_serves_each_test_its_own_service(string question, string real)
    {
        foreach (var name in new[] { "first", "second" })
        {
            await OtherTest.RunAsync(async other =>
            {
                other.ReplaceService<IPrice>(new Fake(name));
                other.ReplaceService<IMailer>(new Fake(name));

                Assert.AreEqual(name, await other.AskAsync(question));
                await OtherTest.RunAsync(async meanwhile => Assert.AreEqual(real, await meanwhile.AskAsync(question)));
            });
            Assert.AreEqual(real, await this.AskAsync(question));
        }
    }

    [TestMethod]
    public async Task The_set_up_wins_over_the_containers_own_registrations_and_a_test_over_the_set_up()
    {
        Assert.AreEqual("bank of the set-up", await this.AskAsync("bank"));
        Assert.AreEqual("scanned of the set-up", await this.AskAsync("scanned"));

        ReplaceService<IScanned>(new Fake());

        Assert.AreEqual("fake", await this.AskAsync("scanned"));
        using var scope = AppServices.CreateScope();
        Assert.AreEqual("fake, real", string.Join(", ", scope.ServiceProvider.GetServices<IScanned>().Select(each => each.Name).Order()));
    }

    [TestMethod]
    public void A_replacement_that_cannot_apply_is_refused()
    {
        Refused("IBank is a singleton", () => ReplaceService<IBank>(new Fake()));
        Refused("ITax with the key 'fixed' is a singleton", () => ReplaceService<ITax>("fixed", new Fake()));
        Refused("no service of type ITax with the key 'wine'", () => ReplaceService<ITax>("wine", new Fake()));
        Refused("no service of type INamed.", () => ReplaceService<INamed>(new Fake()));
        Assert.Throws<ArgumentException>(() => ReplaceService<IRate>(KeyedService.AnyKey, new Fake()));

        static void Refused(string message, Action replace) => Assert.Contains(message, Assert.Throws<SafeTestException>(replace).Message);
    }
}
