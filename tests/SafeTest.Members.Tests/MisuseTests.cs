namespace MemberTests;

[TestClass]
public class MisuseTests : SafePageTest
{
    [TestMethod]
    public void Asserting_on_a_point_that_was_never_armed_says_to_spy_first()
    {
        Greeter.Answer();
        var error = Assert.ThrowsExactly<SafeTestException>(() => Expect(Overrides.Greeter.Answer));
        Assert.StartsWith("Overrides.Greeter.Answer has not been recording calls in this test. Call its Spy()", error.Message);
    }

    [TestMethod]
    public void Another_type_argument_is_another_point()
    {
        Overrides.Store.Load<int>().Spy();
        var error = Assert.ThrowsExactly<SafeTestException>(() => Overrides.Store.Load<List<int>[]>().Calls);
        Assert.StartsWith("Overrides.Store.Load for <List<Int32>[]> has not been recording", error.Message);
    }

    [TestMethod]
    public async Task An_override_outside_a_test_is_an_error()
    {
        var error = await Assert.ThrowsExactlyAsync<SafeTestException>(() => OutsideTheTest(() => Overrides.Greeter.Answer.Returns(1)));
        Assert.StartsWith("Overrides.Greeter.Answer was used where no test is running", error.Message);
    }

    [TestMethod]
    public async Task A_point_made_in_the_test_works_outside_it()
    {
        var answer = Overrides.Greeter.Answer;
        await OutsideTheTest(() => answer.Returns(1));
        Assert.AreEqual((1, 42), (Greeter.Answer(), await OutsideTheTest(Greeter.Answer)));
    }

    [TestMethod]
    public void A_foreign_member_with_no_use_is_an_error()
    {
        var error = Assert.ThrowsExactly<SafeTestException>(() => Overrides.Environment.MachineName.Returns("x"));
        Assert.StartsWith("Overrides.Environment.MachineName cannot apply: no use of that member in Members can be overridden.", error.Message);
    }

    [TestMethod]
    public void A_foreign_member_that_overrides_another_says_to_name_the_base()
    {
        var error = Assert.ThrowsExactly<SafeTestException>(() => Overrides.MemoryStream.ReadByte.Returns(1));
        Assert.Contains("name the base type", error.Message);
    }

    [TestMethod]
    public void A_lambda_that_calls_its_member_without_end_is_told_of_original()
    {
        ExpectCrash<SafeTestException>();
#pragma warning disable SAFE105 // This is the mistake under test.
        Overrides.Greeter.Answer.With(original => Greeter.Answer());
#pragma warning restore SAFE105
        var error = Assert.ThrowsExactly<SafeTestException>(() => Greeter.Answer());
        Assert.Contains("calls that member without end. To run the real member, call the lambda's first parameter, 'original'.", error.Message);
    }

    private static Task<T> OutsideTheTest<T>(Func<T> work)
    {
        using (ExecutionContext.SuppressFlow())
        {
            return Task.Run(work);
        }
    }
}
