import { defineJob } from "../jobs/job.ts";

defineJob({
  name: "forget-expired-access",
  lane: "quick",
  cron: "17 * * * *",
  async run({ db }) {
    const expired = { where: { expiresAt: { lt: new Date() } } };
    await db.session.deleteMany(expired);
    await db.signInLink.deleteMany(expired);
    await db.signInAttempt.deleteMany(expired);
    await db.invitation.deleteMany(expired);
  },
});
