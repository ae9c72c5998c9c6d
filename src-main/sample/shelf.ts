import type { SetType } from "../../src-shared/model/set-type.ts";

/** The price of each set type, by specialty. All are invented; null is a price that nobody has looked up. */
// prettier-ignore
export const prices: Record<string, Record<string, number | null>> = {
  "General Surgery": {
    "Major Basic": 7800, "Minor Basic": 3900, "Laparoscopy Basic": 9600, "Laparoscope 10 mm 30°": 5200,
    "Laparoscope 5 mm 30°": 4900, "Camera Head and Light Cord": 14500, "Cholangiogram": 1900, "Hernia": 3100,
    "Bowel Resection": 6400, "Table-Mounted Retractor": 12800, "Bariatric Long": 11200, "Liver Retractor": 3600,
    "Rectal": 2700, "Breast": 3300, "Gamma Probe": 8900, "Thyroid": 4100, "Long Instruments": 3500,
    "Trauma Laparotomy": 9400, "Vein Stripping": 1700,
  },
  Orthopedics: {
    "Ortho Major": 8700, "Ortho Minor": 4600, "Total Knee Femoral": 21500, "Total Knee Tibial": 18400,
    "Total Hip Acetabular": 19800, "Total Hip Broaches": 22600, "Hip Retractors": 4300, "Anterior Hip": 7600,
    "Large Bone Power": 16900, "Small Bone Power": 11800, "Knee Revision": 27500, "Cement Removal": 6200,
    "Shoulder Arthroplasty": 23400, "Shoulder Retractors": 3800, "Small Fragment": 13600, "Large Fragment": 15200,
    "Femoral Nail": 17800, "Cannulated Screws": 9100, "Distal Radius": 10400, "Hand": 4200, "Foot and Ankle": 5300,
    "Hardware Removal": 4800, "External Fixator": 14100, "Amputation": 2900,
  },
  "Sports Medicine": {
    "Knee Arthroscopy": 6900, "Shoulder Arthroscopy": 8800, "Arthroscope 4 mm 30°": 4700, "Arthroscope 4 mm 70°": 4900,
    "Shaver Handpiece": 7400, "ACL Reconstruction": 12300, "Graft Preparation": 3400, "Meniscal Repair": 2800,
    "Suture Passers": 5600, "Hip Arthroscopy": 13200,
  },
  "Neuro and Spine": {
    "Laminectomy": 9800, "Kerrison Rongeurs": 6700, "Spine Curettes": 3900, "High-Speed Drill": 18600,
    "Lumbar Retractor": 7200, "Tubular Retractor": 11400, "Pedicle Screw Instruments": 26800, "Anterior Cervical": 12100,
    "Cervical Distractor": 4400, "Craniotomy": 14700, "Skull Clamp": 8300, "Neuro Micro": 12900, "Cranial Plating": 9500,
    "Shunt": 3200, "Aneurysm Clip Appliers": 15800, "Emergency Burr Hole": 4500, "Stereotactic Frame": 38000,
  },
  "Cardiac and Thoracic": {
    "Open Heart": 24500, "Sternal Saw": 9700, "Coronary Micro": 13800, "Mammary Retractor": 6600, "Vein Harvest": 8400,
    "Valve": 11900, "Internal Paddles": 2600, "Thoracotomy": 10800, "Thoracoscopy": 14300, "Mediastinoscopy": 7100,
    "Pacemaker": 2400, "Emergency Resternotomy": 5900,
  },
  Vascular: {
    "Vascular Major": 11600, "Vascular Minor": 6300, "Carotid": 5400, "Fistula": 4700, "Tunneler": 2100,
    "Aortic Clamps": 7900, "Vascular Micro": 6800, "Endovascular Cutdown": 3700,
  },
  Gynecology: {
    "Abdominal Hysterectomy": 6900, "Vaginal Hysterectomy": 5800, "Dilation and Curettage": 2200,
    "Diagnostic Hysteroscope": 7300, "Operative Hysteroscope": 10900, "Gyn Laparoscopy": 8600,
    "Uterine Manipulator": 2900, "Cesarean": 4400, "Pelvic Floor Repair": 3600, "Cone Biopsy": null,
    "Postpartum Hemorrhage": 2500, "Tubal Microsurgery": 5100,
  },
  Urology: {
    "Cystoscopy": 8200, "Resectoscope": 12600, "Semirigid Ureteroscope": 11300, "Flexible Ureteroscope": 17400,
    "Urethral Dilators": 1400, "Nephroscope": 13900, "Robotic Basic": 9200, "Robotic Endoscope": 28500,
    "Robotic Arms": 15600, "Kidney": 6100, "Scrotal": 2300, "Open Prostate": 5500,
  },
  "Ear, Nose and Throat": {
    "Tonsil and Adenoid": 3400, "Myringotomy": 1600, "Sinus Endoscopy": 12700, "Sinus Scopes": 9900,
    "Microdebrider": 7800, "Septoplasty": 4300, "Middle Ear": 9400, "Mastoid Drill": 13500, "Microlaryngoscopy": 10600,
    "Neck Dissection": 6500, "Tracheostomy": 2400, "Dental Extraction": null, "Airway Foreign Body": 11800,
  },
  Ophthalmology: {
    "Cataract": 4600, "Phaco Handpiece": 6200, "Toric Markers": 1300, "Vitrectomy": 8900, "Retina Lenses": 5700,
    "Glaucoma": 3800, "Cornea Transplant": 7400, "Eye Muscle": 2900, "Oculoplastic": 3500, "Open Globe": 4100,
  },
  Plastics: {
    "Plastic Major": 5900, "Plastic Minor": 3100, "Lighted Breast Retractor": 3900, "Liposuction": 4200,
    "Dermatome": 9800, "Skin Mesher": 7600, "Microvascular": 11500, "Rhinoplasty": 5200, "Facial Plating": 14900,
    "Tendon Repair": null,
  },
};

const emergency = { minimum: 2, shortageCost: 6000 };

/** What sets some set types apart from the defaults. */
export const particulars: Record<string, Partial<SetType>> = {
  "Trauma Laparotomy": emergency,
  "Emergency Burr Hole": emergency,
  "Emergency Resternotomy": emergency,
  "Postpartum Hemorrhage": emergency,
  "Airway Foreign Body": emergency,
  Cesarean: { minimum: 4, target: 0.999, shortageCost: 6000 },
  "Open Heart": { target: 0.995, shortageCost: 5500 },
  Craniotomy: { target: 0.995, shortageCost: 5000 },
  "Total Knee Femoral": { shortageCost: 4000 },
  "Total Knee Tibial": { shortageCost: 4000 },
  "Total Hip Acetabular": { shortageCost: 4000 },
  "Total Hip Broaches": { shortageCost: 4000 },
  "Pedicle Screw Instruments": { shortageCost: 4500 },
  "Robotic Endoscope": { shortageCost: 3500, lifeYears: 5 },
  "Flexible Ureteroscope": { lifeYears: 3, upkeepPerYear: 2400, outOfService: 1 },
  "Large Bone Power": { lifeYears: 5, upkeepPerYear: 900, outOfService: 1 },
  "Phaco Handpiece": { lifeYears: 4, outOfService: 2 },
  "Camera Head and Light Cord": { lifeYears: 5, upkeepPerYear: 600, outOfService: 1 },
  "Vascular Major": { canCover: "Vascular Minor", substitutionCost: 40 },
  "Plastic Major": { canCover: "Plastic Minor", substitutionCost: 25 },
  "Operative Hysteroscope": { canCover: "Diagnostic Hysteroscope", substitutionCost: 30 },
  "Laparoscope 10 mm 30°": { canCover: "Laparoscope 5 mm 30°" },
  "Laparoscope 5 mm 30°": { canCover: "Laparoscope 10 mm 30°" },
};

/** Sets owned beyond what the year's cases needed. Below 0 is a set type that runs short. */
// prettier-ignore
export const surplus: Record<string, number> = {
  "Total Knee Femoral": -2, "Total Knee Tibial": -2, "Large Bone Power": -3, "Total Hip Broaches": -1,
  "Hip Retractors": -1, "Ortho Major": -3, "Laparoscopy Basic": -2, "Camera Head and Light Cord": -3, Cataract: -3,
  "Phaco Handpiece": -3, Cystoscopy: -2, "Flexible Ureteroscope": -1, "Kerrison Rongeurs": -2, "Shaver Handpiece": -2,
  "Robotic Endoscope": -1, "Tonsil and Adenoid": -2, "Small Fragment": -1, "Dental Extraction": -1,
  "Major Basic": 5, "Minor Basic": 7, "Abdominal Hysterectomy": 4, "Vaginal Hysterectomy": 3,
  "Dilation and Curettage": 4, Thoracotomy: 2, Hernia: 3, Myringotomy: 3, Septoplasty: 2, "Aortic Clamps": 2,
  "Large Fragment": 2, Kidney: 2, "Long Instruments": 3, "Eye Muscle": 2, Rectal: 2, "Vein Stripping": 3,
  "Open Prostate": 2, "Tubal Microsurgery": 1,
};
