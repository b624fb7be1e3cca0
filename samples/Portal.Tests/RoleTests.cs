using System.Text.RegularExpressions;

namespace Portal.Tests;

[TestClass]
public class RoleTests : SafePageTest
{
    [TestMethod]
    [ReusePage]
    [DataRow(3)]
    [DataRow(30)]
    public async Task A_mounted_component_sees_the_signed_in_user(int days)
    {
        Overrides.Leave.DaysLeftAsync.Returns(days);
        var view = await RenderAsync<LeaveBalance>();

        var user = await Page.GetByTestId("user").InnerTextAsync();
        Assert.StartsWith("employee-", user);
        await Expect(view.GetByRole(AriaRole.Status)).ToHaveTextAsync($"{user} has {days} days left");
        await Expect(Overrides.Leave.DaysLeftAsync).ToHaveBeenCalledWithAsync(user);
        await Expect(view.GetByText("Approve requests")).ToBeHiddenAsync();
    }

    [TestMethod]
    [SignedInAs("manager")]
    public async Task A_manager_can_approve()
    {
        var view = await RenderAsync<LeaveBalance>();
        await view.GetByText("Approve requests").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Heading)).ToHaveTextAsync("Approvals");
    }

    [TestMethod]
    public async Task Two_roles_in_one_test_share_its_overrides()
    {
        Overrides.Notices.Today.Returns("Audit week");
        var employee = await RenderAsync("/approvals");
        var manager = await (await NewSignedInContextAsync("manager")).NewPageAsync();
        await manager.GotoAsync("approvals");

        await Expect(employee.Locator("[role=note], h1")).ToHaveTextAsync(["Audit week", "This page is not for your role"]);
        await Expect(manager.Locator("[role=note], h1")).ToHaveTextAsync(["Audit week", "Approvals"]);
    }

    [TestMethod]
    public async Task A_mounted_partial_sees_the_signed_in_user()
    {
        Overrides.Notices.Today.Returns("Final notice.");
        var view = await RenderPartialAsync("_Letterhead");
        await Expect(view).ToHaveTextAsync(new Regex(@"Printed for employee-\d+\. Final notice\."));
    }
}
