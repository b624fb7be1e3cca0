namespace MemberTests;

[TestClass]
public class HiddenTypeTests : SafePageTest
{
    [TestMethod]
    public async Task Internal_types_in_a_signature_can_be_named()
    {
        Overrides.Accounts.ListAsync.Returns([new Account("fake", Tier.Free)]);
        Assert.AreEqual("fake", await Vault.FirstAccountAsync());
        await Expect(Overrides.Accounts.ListAsync).ToHaveBeenCalledWithAsync(Tier.Paid);
    }

    [TestMethod]
    public async Task The_internal_members_of_an_internal_instance_can_be_used()
    {
        Overrides.Accounts.ListAsync.With(async (original, accounts, tier) => [(await original(tier))[0] with { Name = accounts.Region }]);
        Assert.AreEqual("north", await Vault.FirstAccountAsync());
    }

    [TestMethod]
    public void A_private_nested_type_can_be_named()
    {
        Overrides.Vault.Turn.With((original, key) => original(new Vault.Key(key.Teeth + 1)));
        Assert.AreEqual(2, Vault.Open());
    }

    [TestMethod]
    public void The_assembly_that_runs_keeps_its_types_hidden()
    {
        Assert.IsTrue(typeof(Account).IsNotPublic);
        Assert.IsTrue(typeof(Vault.Key).IsNestedPrivate);
    }

    [TestMethod]
    public void A_file_local_type_is_an_object()
    {
        Overrides.Local.Say.With((original, local, times, others) => original(times, others) + (local is not null));
        Assert.AreEqual("realTrue", Vault.Whisper());
    }

    [TestMethod]
    public void A_type_that_is_obsolete_as_an_error_is_an_object()
    {
        Overrides.Retired.Name.Returns("fake");
        Assert.AreEqual("fake", typeof(Vault).Assembly.GetType("Members.Retired")!.GetMethod("Name")!.Invoke(null, [null]));
    }
}
